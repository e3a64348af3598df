# What does each layer buy, in weak and in strong concrete? A sweep runs every combination, and
# `plots` chooses the figures. The column is invented, and the results are the model's.
title: Layers against concrete strength
column:
  shape: {width: 450, depth: 450, corner_radius: 40}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 8, spacing: 250, fy: 280}
  wrap: {thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
sweep:
  column.concrete.fc: [20, 30, 40]
  column.wrap.layers: {from: 0, to: 6, count: 7}   # 0 layers is the bare column
# Any column of summary.csv can be plotted.
plots:
  - {x: column.wrap.layers, y: axial.peak_load_kN, by: column.concrete.fc}
  - {x: column.wrap.layers, y: moment_curvature.0.peak_moment_kNm, by: column.concrete.fc}
