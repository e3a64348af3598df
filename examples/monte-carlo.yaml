# How far does a wrapped column's strength scatter when its materials are uncertain? The column and
# the distributions are invented. The percentiles hold the scatter of these inputs only, and not the
# error of the model, which docs/validation.md shows.
title: The scatter of a column's strength
column:
  shape: {width: 450, depth: 450, corner_radius: 40}
  concrete: {fc: 28}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 460}
  ties: {diameter: 8, spacing: 250, fy: 280}
  wrap: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
sample:
  count: 1000
  seed: 1                         # the same seed gives the same draws
  # Without a `mean`, the draws scatter about the column's own value.
  column.concrete.fc: {lognormal: {cov: 0.15}}
  column.steel.fy: {normal: {sd: 30}}
  column.wrap.rupture_strain: {normal: {cov: 0.1}}
  column.cover: {uniform: {min: 30, max: 50}}
