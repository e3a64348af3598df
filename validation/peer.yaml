# Unwrapped columns under constant axial load and cyclic side load, from Berry, Parrish and Eberhard
# (2004), the PEER Structural Performance Database. A row's name gives its number there and its
# original study. The measured moment is the peak, with P-Δ, from Tables A.1 and B.1 of its manual,
# as is the yield displacement. The ultimate displacement is where the recorded history has lost 20 %
# of its moment, and is blank where it never did. Both are scaled from the gauge's height to the top.
#
# Only tests that failed in flexure are here; docs/validation.md says which are left out and why.
# Assumed, for every row alike: fu is 1.4 fy where the database has none, and
# Ec is at least 560 fc, so that Mander's curve holds for strong concrete. Nothing is fitted.
title: The PEER columns, by the papers' models
analyses:
  moment_curvature: {}
  ductility: {}
cases_from: peer.csv
sweep:
  column.model: [mander, harajli, scott]
