# A wrap adds a smaller share to stronger concrete (Harajli 2006, Fig. 10).
# These are the model's curves, not measurements.
#
# From the paper: the area of 2500 cm², the corner radius, both strengths and the wrap's stiffness.
# Assumed: the square section, plain concrete, and the end of the curves.
title: "Harajli's Fig. 10: the strength of the concrete"
column:
  shape: {width: 500, depth: 500, corner_radius: 30}
  model: {name: harajli, hoop_limit: none, distribution: average}
analyses:
  # Each load is also given over the peak of the bare column of the same concrete.
  axial: {max_strain: 0.01, relative_to: bare}
cases:
  - {name: bare}
  - {name: wrapped, column: {wrap: {stiffness: 90 kN/mm}}}
sweep:
  column.concrete.fc: [25, 50]
