# Mander's own constants have no meaning here; the default's do. Values: a separate implementation
# of the same formulas.
# expect: cases.0.axial.peak_load_kN = 27631 +- 0.5%
# expect: cases.0.axial.curve.load_kN at strain 0.001 = 12216 +- 0.5%
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 110}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
analyses:
  axial: {}
