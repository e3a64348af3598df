# Values: worked from the formulas of the manual. One layer is below the least confinement that counts, two give 3119
# kN, three 3363 kN.
# expect: cases.0.design.max_axial_kN = 3362.9 +- 0.1%
# expect: cases.0.design.required_layers is 3
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 30}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 200, fy: 420}
  wrap: {fibre: carbon, layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 0.0167}
analyses:
  design: {code: aci318-19, exposure: interior, max_layers: 8, loads: [{P: 3300}]}
