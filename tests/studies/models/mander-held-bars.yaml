# Arches span between the bars that a tie leg holds, not between all bars. Values: a separate
# implementation of the same formulas.
# expect: cases.perimeter.concrete.factors.k_e = 0.28032 +- 0.5%
# expect: cases.perimeter.concrete.strength_MPa = 26.982 +- 0.5%
# expect: cases.perimeter.axial.peak_load_kN = 7465.1 +- 0.5%
# expect: cases.perimeter.moment_curvature.0.ultimate_curvature_per_m = 0.052955 +- 1.5%
# expect: cases.crossties.concrete.factors.k_e = 0.55561 +- 0.5%
# expect: cases.crossties.concrete.strength_MPa = 31.542 +- 0.5%
# expect: cases.crossties.axial.peak_load_kN = 7900.7 +- 0.5%
# expect: cases.crossties.moment_curvature.0.ultimate_curvature_per_m = 0.090147 +- 1.5%
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}
  model: mander
analyses:
  axial: {}
  moment_curvature: {axial_loads: [2000]}
  interaction: {axial_loads: [0, 2000, 4000]}
cases:
  - {name: perimeter, column: {ties: {legs_y: 2}}}
  - {name: crossties, column: {ties: {legs_x: 4}}}
