# Unwrapped columns under constant axial load and cyclic side load, from the NEES ACI 369 databases
# (Ghannoum, Sivaramakrishnan and co-workers): those that are also in the PEER database (Berry et al.
# 2004). A row's name gives its number among the rectangles or the circles, its original study, and
# PEER's kind of failure. The peak force is as reported. The ultimate displacement is the drift at which
# the force has fallen by 20 %, times the shear span; it is blank where the test never got there.
#
# Assumed, for every row alike: fu is PEER's, or 1.4 fy where that has none, and a circle has a spiral.
# Nothing is fitted.
title: The ACI 369 columns, by the default model
analyses:
  ductility: {}
cases_from: aci369.csv
