# Column C15-2-10/10 of Montaser, El-Kateb and Nabil (2019, Fig. 11). Their modification of Mander's
# model keeps its peak, and falls faster after it. These are the models' curves; only the failure
# load is measured.
#
# From the paper: the section, the yield stresses, the ties, the sheet and the strips.
# Assumed: the cover, and four bars of 10 mm. Fitted: fc, to the load of the group's control column.
title: Mander's curve beside Montaser's
column:
  shape: {width: 150, depth: 150, corner_radius: 15}
  concrete: {fc: 22.9}
  cover: 15
  bars: {diameter: 10, along_width: 2, along_depth: 2}
  steel: {fy: 440}
  ties: {diameter: 6, spacing: 150, fy: 350}
  wrap: {thickness: 0.13, modulus: 230 GPa, strength: 3450, strip_width: 100, strip_gap: 100}
analyses:
  axial: {}
measured: {peak_load: 740}
sweep:
  column.model: [mander, montaser]
