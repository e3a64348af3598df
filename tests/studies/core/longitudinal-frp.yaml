# The peak moment comes just before the sheet on the tension face reaches 0.3 %, whatever the number
# of steps. Values: a separate implementation of the same formulas.
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 401.71 +- 1%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 401.71 +- 1%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 579.5 +- 1%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 733.86 +- 1%
# expect: cases.0.interaction.0.curve.moment_kNm.3 = 842.98 +- 1%
# expect: cases.0.warnings has sheet_tension_limit
column:
  model: harajli
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  longitudinal_frp: {layers: 2, thickness: 0.33, modulus: 230 GPa}
analyses:
  moment_curvature: {axial_loads: [0], steps: 20}
  interaction: {axial_loads: [0, 1000, 2000, 4000]}
