# Softening concrete at 0.6 and 0.9 of the peak axial load, then a load that the column cannot
# carry. Values: a separate implementation of the same formulas.
# expect: cases.0.moment_curvature.2.end is "axial_overload"
# expect: cases.0.moment_curvature.1.end is "axial_collapse"
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 524.39 +- 0.5%
# expect: cases.0.moment_curvature.1.peak_moment_kNm = 151.72 +- 1%
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  model: mander
analyses:
  moment_curvature: {axial_loads: [4500, 6700, 20000]}
