# Rounder corners let a wrap confine more of a rectangle (Harajli 2006, Fig. 9).
# These are the model's curves, not measurements.
#
# From the paper: the area of 2500 cm², sides of 2 to 1, fc and the wrap's stiffness.
# Assumed: the radii, plain concrete, and the end of the curves.
title: "Harajli's Fig. 9: the corner radius"
column:
  shape: {width: 353.6, depth: 707.1}
  concrete: {fc: 25}
  wrap: {stiffness: 90 kN/mm}     # layers × thickness × modulus
  model: {name: harajli, hoop_limit: none, distribution: average}
analyses:
  axial: {max_strain: 0.01}
sweep:
  column.shape.corner_radius: [15, 30, 60, 120]
