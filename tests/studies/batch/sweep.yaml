# Cases are outermost and the last sweep key changes fastest. No layers means no wrap. Values: a
# separate implementation of the same formulas.
# expect: cases.count is 12
# expect: cases.0.axial.peak_load_kN = 6221.5 +- 0.5%
# expect: cases.1.axial.peak_load_kN = 7535.4 +- 0.5%
# expect: cases.5.axial.peak_load_kN = 9915.4 +- 0.5%
# expect: cases.11.axial.peak_load_kN = 12263 +- 0.5%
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
sweep:
  column.concrete.fc: [20, 30]
  column.shape.corner_radius: [15, 50]
  column.wrap.layers: [0, 2, 4]
