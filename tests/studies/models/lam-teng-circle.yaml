# In a circle D is the diameter, and no wrap is the same model with Et = 0. Values: a separate
# implementation of the same formulas.
# expect: cases.wrapped.concrete.strength_MPa = 65.575 +- 0.5%
# expect: cases.wrapped.concrete.ultimate_strain = 0.02306 +- 0.5%
# expect: cases.wrapped.axial.peak_load_kN = 14212 +- 0.5%
# expect: cases.bare.concrete.strength_MPa = 28 +- 0.5%
# expect: cases.bare.concrete.ultimate_strain = 0.0035 +- 0.5%
# expect: cases.bare.axial.peak_load_kN = 6975.6 +- 0.5%
column:
  shape: {diameter: 500}
  concrete: {fc: 28}
  cover: 30
  bars: {diameter: 20, count: 12}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 80, fy: 420, spiral: true}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  model: lam_teng
analyses:
  axial: {}
cases:
  - {name: wrapped}
  - {name: bare, column: {wrap: null}}
