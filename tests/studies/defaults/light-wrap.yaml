# The wrap ruptures first, and the spiral carries on. Values: a separate implementation of
# the same formulas.
# expect: cases.0.concrete.strength_MPa = 38.898 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.017805 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 8472.2 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 4625.8 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 8250.9 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 248.4 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 498.83 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 295.71 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 498.83 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 519.01 +- 0.5%
# expect: cases.0.warnings lacks ends_before_unwrapped
# At 0.015 only the core and the bars are left: 35.315 MPa on 141,450 mm², and 420 MPa on 3770 mm².
# expect: cases.0.axial.curve.load_kN at strain 0.015 = 6578.7 +- 0.5%
# expect: cases.0.moment_curvature.0.end is "concrete_strain"
column:
  shape: {diameter: 500}
  concrete: {fc: 28}
  cover: 30
  bars: {diameter: 20, count: 12}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 80, fy: 420, spiral: true}
  wrap: {thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
