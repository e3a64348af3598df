# With no wrap the default is Mander's curve, with its own modulus and peak strain. Values: a
# separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 27.844 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.019037 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 7550 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 5061.8 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 7412.4 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 416.64 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 612.29 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.065394 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 331.64 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 612.29 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 573.53 +- 0.5%
# expect: cases.0.warnings lacks ends_before_unwrapped
# expect: cases.0.concrete.model is "combined"
column:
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
