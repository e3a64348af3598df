# The cylinders of wang.yaml, by the model that refuses squares.
title: Wang et al., the cylinders by teng_2009
column:
  concrete: {fc: 74.5}
  model: teng_2009
analyses:
  axial: {}
cases_from: wang-cylinders.csv
