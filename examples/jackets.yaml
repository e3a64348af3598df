# One column, and four ways to strengthen it. The column is invented, and the curves are the models'.
title: Four ways to strengthen a column
column:
  shape: {width: 300, depth: 500, corner_radius: 20}
  concrete: {fc: 20}
  cover: 30
  bars: {diameter: 20, along_width: 2, along_depth: 3}
  steel: {fy: 400}
  ties: {diameter: 8, spacing: 200, fy: 300}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [1200]}
  interaction: {}
cases:
  - name: as built
  - name: concrete jacket
    column:
      preload: {P: 1000}          # the new concrete and bars see only the strain added after this
      jacket:
        thickness: 80
        concrete: {fc: 35}
        cover: 30
        bars: {diameter: 16, along_width: 3, along_depth: 3}
        steel: {fy: 500}
        ties: {diameter: 10, spacing: 100, fy: 500}
  - name: steel cage
    column:
      steel_jacket: {thickness: 6, fy: 275, batten_width: 80, batten_spacing: 250, angle: {leg: 80, thickness: 8}}
  - name: reshaped and wrapped
    column:
      jacket: {shape: {ellipse: {width: 430, depth: 700}}, concrete: {fc: 30}}
      wrap: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.5%}
  - name: near-surface bars
    column:
      nsm: {diameter: 10, modulus: 150 GPa, rupture_strain: 1.5%, depth: 10, along_width: 3}
