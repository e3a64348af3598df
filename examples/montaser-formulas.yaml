# The formulas of Montaser, El-Kateb and Nabil (2019) against their 12 wrapped columns:
#   ecp_208        the Egyptian code's strength
#   montaser       the same with the paper's reduction factor of 0.763
#   montaser_gain  the paper's gain against the share of the height that is wrapped
# The paper fitted the last two to these very tests, so their agreement is no prediction.
#
# The inputs are those of the example `montaser`, with its fitted fc. The paper measured loads, so a
# "measured" strength here is fc times the column's load over that of its control.
title: Montaser's reduction factor and gain equation
column:
  shape: {width: 150, depth: 150, corner_radius: 15}
  cover: 15
  bars: {diameter: 10, along_width: 2, along_depth: 2}
  steel: {fy: 440}
  ties: {diameter: 6, fy: 350}
  wrap: {thickness: 0.13, modulus: 230 GPa, strength: 3450}
  model: mander
analyses:
  strength: {formulas: [ecp_208, montaser, montaser_gain]}
cases_from: {file: montaser.csv, ignore: ["measured.peak_load [kN]"]}
