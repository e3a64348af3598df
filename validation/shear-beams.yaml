# Beams with a closed wrap of hoop fibres, which failed in shear. They were compiled by Li Weiwen (HKUST),
# and a row's name gives its number there and its original study. Its load is the measured gain: the
# beam's strength less that of its unwrapped control. That is compared with the wrap's term alone.
#
# The source gives the depth to the bars, and not the bars, the stirrups or the corners. So the bars here
# only mark that depth, and every corner radius is taken as 20 mm. Strips of no stated width are 50 mm.
title: Wrapped beams, by ACI 440.2R and by the mean model
column:
  shape: {corner_radius: 20}
  bars: {diameter: 10}
  steel: {fy: 420}
  wrap: {layers: 1}
analyses:
  design: {code: aci318-19, exposure: interior, max_layers: 1, angles: 0, axial_loads: 0}
  ductility: {length: 3 m, steps: 2}
cases_from: shear-beams.csv
