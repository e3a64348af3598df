# Each layer adds ductility, and without a gap the hinge keeps its length. Values: a separate
# implementation of the same formulas.
# expect: cases.0.ductility.ultimate_displacement_mm = 147.76 +- 2%
# expect: cases.0.ductility.hinge_length_mm = 591.36 +- 2%
# expect: cases.1.ductility.ultimate_displacement_mm = 151.44 +- 2%
# expect: cases.1.ductility.hinge_length_mm = 591.36 +- 2%
# expect: cases.2.ductility.ultimate_displacement_mm = 220.24 +- 2%
# expect: cases.2.ductility.hinge_length_mm = 591.36 +- 2%
column:
  shape: {diameter: 1200}
  concrete: {fc: 25}
  cover: 30
  bars: {diameter: 32, count: 38}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 100, fy: 420}
  wrap: {thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  ductility: {axial_load: 8500, length: 7200}
sweep: {column.wrap.layers: [0, 1, 8]}
