# Values: a separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 33.349 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.016914 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 9192.7 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 4945.8 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 7629.5 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 412.36 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 678.07 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.079745 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 338.12 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 678.07 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 761.86 +- 0.5%
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 6, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  model: lam_teng
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
