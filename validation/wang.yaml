# Wang, Hajirasouliha, Guadagnini and Pilakoutas (2021), Construction and Building Materials 267,
# 121023, Tables 2 and 3: plain 100 mm cylinders and squares of one strong mix, wrapped in aramid or
# carbon. Each row is the mean of three specimens; the rubberised mixes are left out.
# Every model runs with its defaults, so with its own peak strain, where 0.00225 was measured.
# Each warns that this concrete is above its range.
title: Wang et al., strength and ultimate strain by each model
column:
  concrete: {fc: 74.5}
analyses:
  axial: {}
cases_from: wang.csv
sweep:
  column.model: [combined, harajli, lam_teng, mander, priestley, spoelstra_monti, wei_wu]
