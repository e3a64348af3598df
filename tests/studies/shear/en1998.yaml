# A 400 mm square with thin ties. Values: worked by hand.
# expect: cases.0.seismic.ultimate_rotation = 0.0207 +- 2%
# expect: cases.1.seismic.ultimate_rotation = 0.0313 +- 2%
# expect: cases.0.seismic.verdict is "fails"
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 25}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 400}
  ties: {diameter: 8, spacing: 200, fy: 400}
  wrap: {layers: 3, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  seismic: {code: en1998-3-2005, axial_load: 800, length: 1500, rotation: 0.025, knowledge_level: 3, seismic_detailing: false}
sweep: {column.wrap.layers: [0, 3]}
