# Rectangular beams and slabs in pure bending, with FRP bonded along the tension face. They come from
# flexure_database.mat in github.com/cedavidyang/FRP_reliability (commit a5dbcf1), and a row's name
# gives its number there and its original study. No row was checked against its paper.
#
# Left out of the source's 277 rows: 93 whose thickness seems rounded to 0.1 mm, 27 T-beams,
# 6 repeats, 2 entries of one slab that disagree, and 2 hybrid sheets.
# Assumed: the top bars are of the bottom bars' steel, and no load acted when the FRP went on.
# Changed: row 325 has a sheet 1 mm wider than its beam, which is cut to the beam.
title: Beams with longitudinal FRP, to ACI 440.2R's debonding strain
column:
  bars: {diameter: 6}             # only places each layer of bars, whose area is in the table
  model: parabola_rectangle
  longitudinal_frp: {faces: [-y], tension_limit: debonding}
analyses:
  moment_curvature: {axial_loads: [0]}
cases_from: {file: beams.csv, ignore: [tension_limit]}
