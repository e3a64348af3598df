# Values: a separate implementation of the same formulas.
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 317.48 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 551.08 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 586.24 +- 0.5%
column:
  model: harajli
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  interaction: {angles: [30], axial_loads: [0, 2000, 4000]}
