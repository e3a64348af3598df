# An L drawn from its corner. Bending about one axis needs a tilted neutral axis. Values: a separate
# implementation of the same formulas.
# expect: cases.0.section.gross_area_mm2 = 2.625e+05 +- 0.001%
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 679.97 +- 0.5%
# expect: cases.0.interaction.1.curve.moment_kNm.0 = 553.23 +- 0.5%
# expect: cases.0.interaction.2.curve.moment_kNm.0 = 564.48 +- 0.5%
column:
  shape: {outline: [[0, 700], [250, 700], [250, 250], [600, 250], [600, 0], [0, 0]]}
  concrete: {fc: 35}
  steel: {fy: 500}
  bars: {diameter: 20, at: [[50, 50], [550, 50], [550, 200], [200, 200], [200, 650], [50, 650], [50, 200], [200, 50]]}
  model: parabola_rectangle
analyses:
  interaction: {angles: [0, 90, 180], axial_loads: [1500]}
