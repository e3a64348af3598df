# The sheet drops in compression, and the column carries on without it. Values: a separate
# implementation of the same formulas.
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 396.08 +- 2%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 361.05 +- 2%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 337.17 +- 2%
# expect: cases.0.interaction.0.curve.moment_kNm.3 = 299.38 +- 2%
column:
  shape: {diameter: 500}
  concrete: {fc: 18}
  cover: 25
  bars: {diameter: 20, count: 6}
  steel: {fy: 420}
  ties: {diameter: 12, spacing: 100, fy: 420}
  wrap: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  longitudinal_frp: {layers: 2, thickness: 0.33, modulus: 230 GPa}
  model: harajli
analyses:
  interaction: {axial_loads: [5400, 5800, 6000, 6300]}
