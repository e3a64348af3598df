# Eq. 13 with its printed constants has no real root here, and the wrap ruptures before a strain of
# 0.003. Values: a separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 51.073 +- 0.1%
# expect: cases.0.concrete.ultimate_strain = 0.003 +- 1e-9
# expect: cases.0.axial.peak_load_kN = 9165.7 +- 0.1%
# expect: cases.0.warnings has weak_wrap
column:
  model: harajli
  shape: {width: 300, depth: 600, corner_radius: 25}
  concrete: {fc: 50}
  wrap: {layers: 1, thickness: 0.13, modulus: 230 GPa, rupture_strain: 0.015}
analyses:
  axial: {}
