# Unwrapped columns under constant axial load and cyclic side load, from Berry, Parrish and Eberhard
# (2004), the PEER Structural Performance Database. A row's name gives its number there and its
# original study. The measured moment is the peak, with P-Δ, from Tables A.1 and B.1 of its manual.
#
# Only tests that failed in flexure are here; docs/validation.md says which are left out and why.
# Assumed, for every row alike: bars fracture at 0.10, fu is 1.4 fy where the database has none, and
# Ec is at least 560 fc, so that Mander's curve holds for strong concrete. Nothing is fitted.
title: The PEER columns, peak moment by each model
column:
  steel: {ultimate_strain: 0.1}
analyses:
  moment_curvature: {}
cases_from: peer.csv
sweep:
  column.model: [mander, harajli, scott]
