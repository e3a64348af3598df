# A bridge pier before and after wrapping. Values: a separate implementation of the same formulas.
# expect: cases.bare.ductility.nominal_moment_kNm = 5037.2 +- 1%
# expect: cases.bare.ductility.yield_curvature_per_m = 0.0040769 +- 1%
# expect: cases.bare.ductility.curvature_ductility = 4.4366 +- 2%
# expect: cases.bare.ductility.hinge_length_mm = 775.68 +- 1%
# expect: cases.bare.ductility.yield_displacement_mm = 53.863 +- 1%
# expect: cases.bare.ductility.displacement_ductility = 2.173 +- 2%
# expect: cases.bare.ductility.peak_shear_kN = 840.27 +- 1%
# expect: cases.wrapped.ductility.nominal_moment_kNm = 5250.8 +- 1%
# expect: cases.wrapped.ductility.yield_curvature_per_m = 0.004315 +- 1%
# expect: cases.wrapped.ductility.curvature_ductility = 14.741 +- 2%
# expect: cases.wrapped.ductility.hinge_length_mm = 591.36 +- 1%
# expect: cases.wrapped.ductility.yield_displacement_mm = 57.009 +- 1%
# expect: cases.wrapped.ductility.displacement_ductility = 4.7779 +- 2%
# expect: cases.wrapped.ductility.peak_shear_kN = 979.94 +- 1%
column:
  shape: {diameter: 1200}
  concrete: {fc: 30}
  cover: 50
  bars: {diameter: 32, count: 24}
  steel: {fy: 420, fu: 600, ultimate_strain: 0.1}
  ties: {diameter: 12, spacing: 300, fy: 280}
  model: priestley
analyses:
  ductility: {axial_load: 4000, length: 6 m, gap: 0}
cases:
  - {name: bare}
  - {name: wrapped, column: {wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}}}
