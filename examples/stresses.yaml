# Strains and stresses in a wrapped column: uncracked, cracked, and near its strength. With `ft` the
# concrete takes tension, so the curves show where it cracks. The column is invented.
title: A wrapped column under three loads
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 30, ft: true}      # 0.3·fc^(2/3)
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 500}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  state:
    loads:
      - {name: dead, P: 1200, Mx: 150}
      - {name: service, P: 1500, Mx: 280, My: 60}
      - {name: extreme, P: 2500, Mx: 620, My: 230}
  moment_curvature: {axial_ratios: [0, 0.2], max_curvature: 0.02}      # of fc·Ag
