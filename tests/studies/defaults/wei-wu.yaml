# One of Zile's squares, which measured 36.7 MPa and 0.0256. Values: a separate implementation of
# the same formulas.
# expect: cases.0.concrete.strength_MPa = 38.742 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.024325 +- 0.5%
# expect: cases.1.concrete.strength_MPa = 38.742 +- 0.5%
# expect: cases.1.concrete.ultimate_strain = 0.024325 +- 0.5%
column:
  shape: {width: 150, depth: 150, corner_radius: 30}
  concrete: {fc: 18.5}
  wrap: {layers: 2, thickness: 0.13, modulus: 238 GPa, rupture_strain: 1.8%}
analyses:
  axial: {}
sweep: {column.model: [wei_wu, combined]}
