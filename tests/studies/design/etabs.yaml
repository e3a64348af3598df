# The second column's governing load is a corner of its envelope, and stands in no row. Values:
# worked from the formulas of the manual by a separate program.
# expect: cases.0.design.governing.P_kN = 3650 +- 0.01%
# expect: cases.0.design.governing.utilisation = 0.8713 +- 0.5%
# expect: cases.1.design.governing.P_kN = 2100 +- 0.01%
# expect: cases.1.design.governing.utilisation = 0.846 +- 0.5%
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 30}
  cover: 37.5
  ties: {diameter: 10, spacing: 150, fy: 420}
  bars: {diameter: 25, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  model: parabola_rectangle
analyses:
  design: {code: aci318-19, unbraced_length: 1 m, loads_from: etabs-columns.csv}
cases:
  - name: Story1/C1
  - name: Story1/C2
