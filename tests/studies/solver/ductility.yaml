# Hardening bars; at no axial load they fracture before the core crushes. Values: a separate
# implementation of the same formulas.
# expect: cases.0.moment_curvature.0.first_yield.moment_kNm = 202.23 +- 0.5%
# expect: cases.0.moment_curvature.0.first_yield.curvature_per_m = 0.0070547 +- 0.5%
# expect: cases.0.moment_curvature.0.ultimate_curvature_per_m = 0.12855 +- 1%
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 342.03 +- 0.5%
# expect: cases.0.moment_curvature.1.first_yield.moment_kNm = 376.55 +- 0.5%
# expect: cases.0.moment_curvature.1.first_yield.curvature_per_m = 0.0097908 +- 0.5%
# expect: cases.0.moment_curvature.1.ultimate_curvature_per_m = 0.10495 +- 1%
# expect: cases.0.moment_curvature.1.peak_moment_kNm = 446.73 +- 0.5%
# expect: cases.0.moment_curvature.0.end is "steel_fracture"
# expect: cases.0.moment_curvature.1.end is "concrete_strain"
column:
  shape: {diameter: 500}
  concrete: {fc: 28}
  cover: 30
  bars: {diameter: 20, count: 12}
  steel: {fy: 420, fu: 600, ultimate_strain: 0.04}
  ties: {diameter: 10, spacing: 80, fy: 420, spiral: true}
  model: mander
analyses:
  moment_curvature: {axial_loads: [0, 1500], steps: 25}
