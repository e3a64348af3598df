# The tests of wang.yaml, by the formulas that give a strength alone.
title: Wang et al., strength by each formula
column:
  concrete: {fc: 74.5}
analyses:
  strength:
    formulas: [richart, mander, toutanji, lam_teng_2002, teng_lam_2002,
               zile, zile_lam_teng, zile_al_salloum, zile_mirmiran, ecp_208]
cases_from: wang.csv
