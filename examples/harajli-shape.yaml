# The same wrap on five sections of 2500 cm² (Harajli 2006, Fig. 8): the gain falls from circle to
# square, and then with the aspect ratio. These are the model's curves, not measurements.
#
# From the paper: the area, the corner radius, fc and the wrap's stiffness.
# Assumed: the rectangles' aspect ratios, plain concrete, and the end of the curves.
title: "Harajli's Fig. 8: the shape of the section"
column:
  concrete: {fc: 25}
  wrap: {stiffness: 90 kN/mm}     # layers × thickness × modulus
  model: {name: harajli, hoop_limit: none, distribution: average}
analyses:
  axial: {max_strain: 0.01}
cases:
  - {name: circle, column: {shape: {diameter: 564.2}}}
  - {name: square, column: {shape: {width: 500, depth: 500, corner_radius: 30}}}
  - {name: 1.5 to 1, column: {shape: {width: 408.2, depth: 612.4, corner_radius: 30}}}
  - {name: 2 to 1, column: {shape: {width: 353.6, depth: 707.1, corner_radius: 30}}}
  - {name: 3 to 1, column: {shape: {width: 288.7, depth: 866, corner_radius: 30}}}
