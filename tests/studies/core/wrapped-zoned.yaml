# The gain sits in the effectively confined zones. Values: a separate implementation of
# the same formulas.
# expect: cases.0.concrete.strength_MPa = 38.792 +- 0.5%
# expect: cases.0.concrete.ultimate_strain = 0.0060702 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 10478 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 4486.9 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.0035 = 8848.5 +- 0.5%
# expect: cases.0.moment_curvature.0.curve.moment_kNm at curvature_per_m 0.004 = 395.85 +- 0.5%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 686.01 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.02838 +- 1.5%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 336.46 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 686.01 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 806.16 +- 0.5%
# expect: cases.0.axial.end is "wrap_rupture"
# expect: cases.0.section.gross_area_mm2 = 2.3923e+05 +- 0.01%
# expect: cases.0.section.zone_areas_mm2.unconfined = 1.3059e+05 +- 1%
# expect: cases.0.section.zone_areas_mm2.wrap = 30668 +- 1%
# expect: cases.0.section.zone_areas_mm2.ties = 5142.9 +- 1%
# expect: cases.0.section.zone_areas_mm2.both = 72825 +- 1%
# expect: cases.0.warnings has ends_before_unwrapped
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
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
