# The second column's governing load is a corner of its envelope, and stands in no row. Values:
# worked from the formulas of the manual by a separate program.
# expect: cases.0.design.governing.P_kN = 3113.8 +- 0.01%
# expect: cases.0.design.governing.utilisation = 0.7432 +- 0.5%
# expect: cases.1.design.governing.P_kN = 1823.8 +- 0.01%
# expect: cases.1.design.governing.utilisation = 0.8401 +- 0.5%
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 30}
  cover: 37.5
  ties: {diameter: 10, spacing: 150, fy: 420}
  bars: {diameter: 25, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  model: parabola_rectangle
analyses:
  design: {code: aci318-19, unbraced_length: 1 m, loads_from: sap2000-frames.csv}
cases:
  - name: 1
  - name: 2
