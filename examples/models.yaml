# Every confinement model on one wrapped column, to see how far they disagree. The column is
# invented, and the curves are the models', not measurements. docs/validation.md shows how each has
# done against tests, and `fibrecol models` lists their options.
title: All the models on one column
column:
  shape: {diameter: 500}          # `teng_2009` and `spoelstra_monti` are for circles
  concrete: {fc: 30}
  cover: 30
  bars: {diameter: 20, count: 12}
  steel: {fy: 420, fu: 600}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {}
cases:
  - {name: combined}              # the default
  - {name: harajli, column: {model: harajli}}
  - {name: mander, column: {model: mander}}
  - {name: priestley, column: {model: priestley}}
  - {name: montaser, column: {model: montaser}}
  - {name: lam_teng, column: {model: lam_teng}}
  - {name: teng_2009, column: {model: teng_2009}}
  - {name: wei_wu, column: {model: wei_wu}}
  - {name: spoelstra_monti, column: {model: spoelstra_monti}}
  # Your own curve, as pairs of strain and stress. This one is invented.
  - name: points
    column: {model: {name: points, all: [[0.001, 22], [0.002, 32], [0.003, 35], [0.012, 50]]}}
  # These three take no wrap.
  - {name: "scott, bare", column: {model: scott, wrap: null}}
  - {name: "parabola_rectangle, bare", column: {model: parabola_rectangle, wrap: null}}
  - name: "stress_block, bare"    # for ultimate states only
    column: {model: stress_block, wrap: null}
    analyses: {axial: null, moment_curvature: null}
