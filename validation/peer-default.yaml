# The tests of peer.yaml, by the default model with its own modulus.
title: The PEER columns, by the default model
analyses:
  moment_curvature: {}
  ductility: {}
cases_from: {file: peer.csv, ignore: [concrete.Ec]}
