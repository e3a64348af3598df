# The tests of shear-beams.yaml, with the same assumptions.
title: Wrapped beams, by CNR-DT 200
column:
  shape: {corner_radius: 20}
  bars: {diameter: 10}
  steel: {fy: 420}
  wrap: {layers: 1}
analyses:
  design: {code: en1992-2004, frp_guide: cnr-dt200-2013, exposure: interior, max_layers: 1, angles: 0, axial_loads: 0}
cases_from: shear-beams.csv
