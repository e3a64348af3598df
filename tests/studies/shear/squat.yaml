# A 400 mm square with thin ties. Values: worked by hand. At this height it fails in shear before it yields, until it is wrapped.
# expect: cases.0.ductility.failure is "shear"
# expect: cases.0.ductility.peak_shear_kN = 340.9 +- 1%
# expect: cases.1.ductility.peak_shear_kN > 380
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 25}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 400}
  ties: {diameter: 8, spacing: 200, fy: 400}
  wrap: {layers: 3, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  ductility: {axial_load: 800, length: 600}
sweep: {column.wrap.layers: [0, 3]}
