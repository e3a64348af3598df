# A longitudinal sheet bonded to a column that is already bent. It sees only the strain that is added
# afterwards, so it starts to work later than on a column that was propped first. The bars then yield
# at a lower moment, and the sheet debonds at a greater curvature.
# The column and its load are invented, and the curves are the model's.
title: A column strengthened under load
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 30}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  model: parabola_rectangle
  longitudinal_frp:
    layers: 3
    thickness: 0.33
    modulus: 230 GPa
    rupture_strain: 1.6%
    faces: [-y]                   # the face that +Mx stretches
    tension_limit: debonding      # ACI 440.2R's strain, in place of the default 0.3 %
analyses:
  moment_curvature: {axial_loads: [600]}
cases:
  - {name: no sheet, column: {longitudinal_frp: null}}
  - {name: propped first}
  - {name: under load, column: {preload: {P: 600, Mx: 380}}}
