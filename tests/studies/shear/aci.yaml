# A 400 mm square with thin ties. Values: worked by hand.
# expect: cases.0.design.governing.kind is "shear"
# expect: cases.0.design.governing.unwrapped_utilisation = 1.298 +- 0.5%
# expect: cases.0.design.governing.utilisation = 0.649 +- 0.5%
# expect: cases.0.design.required_layers is 1
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 25}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 400}
  ties: {diameter: 8, spacing: 200, fy: 400}
  wrap: {layers: 3, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  design: {code: aci318-19, exposure: interior, loads: [{P: 800, Mx: 20, Vy: 300}]}
