# Zīle, Tamužs and Tepfers, "Compressive behavior of CFRP-confined square concrete columns",
# Tables 2 and 3: plain 150 mm squares wrapped in carbon. Each row is the mean of three specimens.
# Every model runs with its defaults.
title: Zīle et al., strength and ultimate strain by each model
column:
  shape: {width: 150, depth: 150}
  wrap: {thickness: 0.13, modulus: 238 GPa, rupture_strain: 1.8%}
analyses:
  axial: {}
cases_from: zile.csv
sweep:
  column.model: [combined, harajli, lam_teng, mander, priestley, spoelstra_monti, wei_wu]
