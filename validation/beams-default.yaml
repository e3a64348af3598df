# The tests of beams.yaml, with the sheet's default limit of 0.3 % in tension.
title: Beams with longitudinal FRP, to the default strain limit
column:
  bars: {diameter: 6}             # only places each layer of bars, whose area is in the table
  model: parabola_rectangle
  longitudinal_frp: {faces: [-y]}
analyses:
  moment_curvature: {axial_loads: [0]}
cases_from: {file: beams.csv, ignore: [tension_limit]}
