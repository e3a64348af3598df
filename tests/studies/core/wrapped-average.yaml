# The paper's section average: the axial values of wrapped-zoned.yaml, larger moments. Values: a
# separate implementation of the same formulas.
# expect: cases.0.concrete.strength_MPa = 38.792 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.0060702 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 10478 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 4486.9 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 8848.5 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 397.28 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 697.8 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.028533 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 340.39 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 697.8 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 813.91 +- 0.5%
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  model: {name: harajli, distribution: average}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
