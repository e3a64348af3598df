# By hand: ei 12.25 mm, λ 52.1, λlim 31.6, Kr 0.823, Kφ 1.128, M2 58.4 kNm and M0e 82.4 kNm.
# expect: cases.0.design.governing.design_Mx_kNm = 140.8 +- 1%
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 25}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 400}
  ties: {diameter: 8, spacing: 200, fy: 400}
analyses:
  design: {code: en1992-2004, unbraced_length: {x: 6 m, y: 1 m}, creep: 1, end_moment_ratio: -0.5, loads: [{P: 1500, Mx: 80}]}
