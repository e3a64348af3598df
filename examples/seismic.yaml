# A column of the 1970s, with thin ties far apart and a short lap at its foot. The column and its
# demand are invented. The tutorial docs/seismic-tutorial.md goes through it.
title: A 1970s column in an earthquake
column:
  shape: {width: 400, depth: 400, corner_radius: 30}
  concrete: {fc: 22}
  cover: 25
  bars: {diameter: 20, along_width: 3, along_depth: 3, lap_length: 800}
  steel: {fy: 400, fu: 560}
  ties: {diameter: 6, spacing: 200, fy: 300}
  wrap: {layers: 0, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  ductility: {axial_load: 700, length: 1.4 m}
  seismic:
    code: en1998-3-2005
    axial_load: 700
    length: 1.4 m
    rotation: 0.021
    limit_state: significant_damage
    knowledge_level: 2
cases:
  - {name: as built}
  - {name: wrapped, column: {wrap: {layers: 2}}}
