# Confined strength against confining pressure by five formulas (Harajli 2006, Fig. 1).
# These are the formulas' curves, not measurements.
#
# From the paper: the formulas. The column is invented to make the figure's ratios easy to read:
# the pressure fl over fc is the wrap's stiffness over 1000 kN/mm, and a strength of 80 MPa is 2 fc.
title: "Harajli's Fig. 1: five strength formulas"
column:
  shape: {diameter: 500}
  concrete: {fc: 40}
  model: {name: harajli, hoop_limit: 0.01}
analyses:
  strength: {formulas: [richart, mander, toutanji, lam_teng_2002, teng_lam_2002]}
sweep:
  column.wrap.stiffness: {from: 10, to: 750, count: 38}
