# The widest gap is 2 in. The hinge is that and twice 0.022·420·20.
# expect: cases.0.ductility.hinge_length_mm = 420.4 +- 0.01
column:
  shape: {diameter: 400}
  concrete: {fc: 30}
  cover: 30
  bars: {diameter: 20, count: 8}
  steel: {fy: 420}
  wrap: {layers: 2, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.5%}
analyses:
  ductility: {length: 2000, axial_load: 500, gap: 2 in}
