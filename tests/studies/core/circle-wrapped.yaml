# A spiral column to the paper's design limit on hoop strain. Values: a separate implementation of
# the same formulas.
# expect: cases.0.concrete.strength_MPa = 53.394 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.0076997 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 11866 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 3852.3 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 9350.1 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 218.7 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 546.85 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.03892 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 304.56 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 546.85 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 629.23 +- 0.5%
column:
  shape: {diameter: 500}
  concrete: {fc: 28}
  cover: 30
  bars: {diameter: 20, count: 12}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 80, fy: 420, spiral: true}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  model: {name: harajli, hoop_limit: design}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
