# A given modulus is the first slope, however many layers there are. Values: a separate
# implementation of the same formulas.
# expect: cases.0.axial.curve.load_kN at strain 0.0003 = 1452.6 +- 1%
# expect: cases.1.axial.curve.load_kN at strain 0.0003 = 1452.6 +- 1%
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25, Ec: 18 GPa}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
sweep: {column.wrap.layers: [0, 8]}
