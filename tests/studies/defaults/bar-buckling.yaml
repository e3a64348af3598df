# The core would last much longer than the bars stay straight. Values: worked by hand from the formula.
# expect: cases.0.ductility.ultimate_displacement_mm = 222.14 +- 1%
# expect: cases.0.ductility.failure is "bar_buckling"
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420, fu: 600}
  ties: {diameter: 10, spacing: 75, fy: 420, legs_y: 3}
analyses:
  ductility: {axial_load: 600, length: 3600}
