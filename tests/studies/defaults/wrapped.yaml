# Under uniform strain the wrap outlasts the tied core. In bending the core's edge lags the surface,
# and is the later. Values: a separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 33.13 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.020595 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 9140.9 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 5061.8 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 8210.4 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 416.99 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 675.76 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.11135 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 335.65 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 675.76 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 769.43 +- 0.5%
# expect: cases.0.warnings lacks ends_before_unwrapped
# expect: cases.0.axial.end is "wrap_rupture"
# expect: cases.0.moment_curvature.0.end is "concrete_strain"
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
