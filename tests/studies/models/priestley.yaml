# The jacket sets the ultimate strain. Values: a separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 39.677 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.024405 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 10506 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 5161.7 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 9708.1 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 421.3 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 728.21 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.13581 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 342.25 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 728.21 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 889.36 +- 0.5%
# expect: cases.0.axial.end is "wrap_rupture"
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  model: priestley
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
