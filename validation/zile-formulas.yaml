# The tests of zile.yaml, by the formulas that give a strength alone.
title: Zīle et al., strength by each formula
column:
  shape: {width: 150, depth: 150}
  wrap: {thickness: 0.13, modulus: 238 GPa, rupture_strain: 1.8%}
analyses:
  strength:
    formulas: [richart, mander, toutanji, lam_teng_2002, teng_lam_2002,
               zile, zile_lam_teng, zile_al_salloum, zile_mirmiran, ecp_208]
cases_from: zile.csv
