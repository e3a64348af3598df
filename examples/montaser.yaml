# The 15 square columns of Montaser, El-Kateb and Nabil (2019, Tables 1 and 2), wrapped in full or in
# strips, by Mander's model and by the paper's modification of it. The failure loads are measured;
# every curve is the model's.
#
# From the paper: the section, the yield stresses, the ties, the sheet and the strips.
# Assumed: the cover, and four bars of 10 mm.
# Fitted: our copy gives neither fc nor the bars, so each group's fc makes `mander` match the load of
# its control column with those bars. The controls are therefore left out of the comparison.
title: Montaser's 15 columns, by Mander's model and the modified one
column:
  shape: {width: 150, depth: 150, corner_radius: 15}
  cover: 15
  bars: {diameter: 10, along_width: 2, along_depth: 2}
  steel: {fy: 440}
  ties: {diameter: 6, fy: 350}
  wrap: {thickness: 0.13, modulus: 230 GPa, strength: 3450}
analyses:
  axial: {}
cases_from: {file: montaser.csv, ignore: ["measured.strength [MPa]"]}
sweep:
  column.model: [mander, montaser]
