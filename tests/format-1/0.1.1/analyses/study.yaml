title: Every analysis, a measured curve and a failed case
column:
  shape: {width: 400, depth: 400, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 2, along_depth: 2}
  steel: {fy: 420, fu: 600, ultimate_strain: 0.1}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 4, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  longitudinal_frp: {thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  preload: {P: 500}
analyses:
  axial: {steps: 2, gauge_length: 500, relative_to: wrapped}
  moment_curvature: {axial_loads: [1000], steps: 2}
  interaction: {axial_loads: [0, 2000], surface: 4, contours: [1000]}
  capacity: {loads: [{name: wind, P: 2500, Mx: 100, My: 40}]}
  ductility: {axial_load: 1000, length: 4 m, steps: 2}
  member: {length: 6 m, eccentricity: 60, steps: 4}
  strength: {formulas: [richart]}
cases:
  - name: wrapped
    measured: {strength: 40, peak_load: 3000, peak_moment: 250, ultimate_strain: 0.01, curve: curve.csv}
sweep: {column.cover: [40, 300]}
