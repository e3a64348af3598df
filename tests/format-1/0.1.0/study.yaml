# A study of format 1, with the results.json that version 0.1.0 wrote for it. Never regenerate
# either: they stand for the files that users have stored.
format: 1
title: Stored study
column:
  shape: {width: 400, depth: 400, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 2, along_depth: 2}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 4, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {steps: 2, gauge_length: 500}
  moment_curvature: {axial_loads: [1000], steps: 2}
  interaction: {axial_loads: [0, 2000]}
  capacity: {loads: [{name: wind, P: 2500, Mx: 100, My: 40}]}
  ductility: {axial_load: 1000, length: 4 m, steps: 2}
  member: {length: 6 m, eccentricity: 60, steps: 4}
  strength: {formulas: [richart]}
  design: {code: aci318-19, exposure: interior, axial_loads: [0], loads: [{P: 2500, Mx: 50}]}
cases:
  - {name: wrapped, measured: {strength: 40}}
