# Hantouche and Harajli's short columns of three aspect ratios (Harajli 2006, Table 1 and Fig. 5).
# These are the model's curves, not measurements.
#
# From the paper: the sections, fc, the sheet, the bars, and the ties' size and spacing.
# Assumed: the cover, the ties' yield stress and the end of the curves. They stop at the model's
# usual hoop strain at rupture, 0.36 of the sheet's; the paper names no such limit.
title: Hantouche and Harajli's rectangular columns
definitions:
  - &square {width: 132, depth: 132}
  - &oblong {width: 102, depth: 176}
  - &slim {width: 79, depth: 214}
  - &reinforced
    concrete: {fc: 15.2}
    cover: 10
    bars: {diameter: 8, along_width: 2, along_depth: 2}
    steel: {fy: 414}              # Grade 60
    ties: {diameter: 6, spacing: 100, fy: 280}
column:
  shape: {corner_radius: 15}
  concrete: {fc: 18.3}
  wrap: {thickness: 0.13, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  axial: {}
cases:
  - {name: C1, column: {shape: *square, wrap: null}}
  - {name: C1FP1, column: {shape: *square, wrap: {layers: 1}}}
  - {name: C1FP3, column: {shape: *square, wrap: {layers: 3}}}
  - {name: C1SFP2, column: {shape: *square, wrap: {layers: 2}, <<: *reinforced}}
  - {name: C1SFP3, column: {shape: *square, wrap: {layers: 3}, <<: *reinforced}}
  - {name: C2FP2, column: {shape: *oblong, wrap: {layers: 2}}}
  - {name: C2SFP1, column: {shape: *oblong, wrap: {layers: 1}, <<: *reinforced}}
  - {name: C3FP2, column: {shape: *slim, wrap: {layers: 2}}}
  - {name: C3FP3, column: {shape: *slim, wrap: {layers: 3}}}
