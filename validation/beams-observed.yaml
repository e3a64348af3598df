# The tests of beams.yaml, told how each one failed: where the sheet ruptured, the table's
# `tension_limit` is its rupture strain. An engineer does not know that beforehand.
title: Beams with longitudinal FRP, to the limit of the observed failure
column:
  bars: {diameter: 6}             # only places each layer of bars, whose area is in the table
  model: parabola_rectangle
  longitudinal_frp: {faces: [-y], tension_limit: debonding}
analyses:
  moment_curvature: {axial_loads: [0]}
cases_from: beams.csv
