# Confined strength against confining pressure by five formulas (Harajli 2006, Fig. 1).
# These are the formulas' values, not measurements.
#
# From the paper: the formulas. The column is invented to make the figure's ratios easy to read:
# the pressure fl over fc is the wrap's stiffness over 1000 kN/mm, and a strength of 80 MPa is 2 fc.
title: "Harajli's Fig. 1: five strength formulas"
column:
  shape: {diameter: 500}
  concrete: {fc: 40}
  model: {hoop_limit: 0.01}
analyses:
  strength: {formulas: [richart, mander, toutanji, lam_teng_2002, teng_lam_2002]}
cases:
  - {name: fl/fc = 0}
  - {name: fl/fc = 0.1, column: {wrap: {stiffness: 100}}}
  - {name: fl/fc = 0.2, column: {wrap: {stiffness: 200}}}
  - {name: fl/fc = 0.3, column: {wrap: {stiffness: 300}}}
  - {name: fl/fc = 0.4, column: {wrap: {stiffness: 400}}}
  - {name: fl/fc = 0.5, column: {wrap: {stiffness: 500}}}
  - {name: fl/fc = 0.6, column: {wrap: {stiffness: 600}}}
  - {name: fl/fc = 0.7, column: {wrap: {stiffness: 700}}}
