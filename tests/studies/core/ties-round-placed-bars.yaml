# Nothing says which bars a tie holds, so only its corners do. Values: a separate implementation of
# the same formulas.
# expect: cases.0.concrete.factors.k_es = 0.249 +- 0.5%
# expect: cases.0.axial.peak_load_kN = 6797.9 +- 0.5%
# expect: cases.0.warnings has corners_only
column:
  model: harajli
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, at: [[-140, -240], [140, -240], [140, 0], [140, 240], [-140, 240], [-140, 0]]}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420}
analyses:
  axial: {}
