# No wrap: the cover softens, the core holds, and the peak moment comes before the limit strain.
# Values: a separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 26.492 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.010502 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 7383.2 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 4932.9 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 6748.3 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 413.67 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 586.35 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.046611 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 329.99 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 586.35 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 512.14 +- 0.5%
column:
  model: harajli
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
