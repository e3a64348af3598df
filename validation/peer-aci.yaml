# The tests of peer.yaml, by ACI 318's stress block with bars that do not harden, and no φ.
title: The PEER columns, peak moment by the ACI stress block
column:
  model: stress_block
analyses:
  moment_curvature: {}
cases_from:
  file: peer.csv
  ignore: [steel.fu, corner_steel.fu, concrete.Ec, ductility.axial_load, ductility.length,
           measured.yield_displacement, measured.ultimate_displacement]
