# Values: worked from the formulas of the manual by a separate program.
# expect: cases.0.design.governing.magnifier_x = 1 +- 0.1%
# expect: cases.1.design.governing.magnifier_x = 1.3312 +- 0.1%
# expect: cases.2.design.governing.magnifier_x = 1.7924 +- 0.1%
# expect: cases.0.design.governing.utilisation = 0.6802 +- 0.3%
# expect: cases.2.design.governing.pass is false
column:
  shape: {width: 400, depth: 400}
  concrete: {fc: 30}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 200, fy: 420}
analyses:
  design: {code: aci318-19, end_moment_ratio: -0.6, loads: [{P: 1500, Mx: 100}]}
sweep:
  analyses.design.unbraced_length: [3 m, 5 m, 6 m]
