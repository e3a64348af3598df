# Montaser, El-Kateb and Nabil (2019), The International Journal of Engineering and Science 8(4),
# 45-57, Table 2: 150 mm squares with one layer of carbon, in full or in strips, under axial load.
#
# Assumed: the cover, and four bars of 10 mm. Fitted: each group's fc, to its control column.
# The three controls have no measured value in the table, so they count in no comparison.
title: Montaser et al., peak load by each model
column:
  shape: {width: 150, depth: 150, corner_radius: 15}
  cover: 15
  bars: {diameter: 10, along_width: 2, along_depth: 2}
  steel: {fy: 440}
  ties: {diameter: 6, fy: 350}
  wrap: {thickness: 0.13, modulus: 230 GPa, strength: 3450}
analyses:
  axial: {}
cases_from: {file: ../examples/montaser.csv, ignore: ["measured.strength [MPa]"]}
sweep:
  column.model: [combined, harajli, lam_teng, mander, montaser]
