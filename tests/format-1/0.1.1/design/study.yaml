title: Designs that pass, need a wrap, have no remedy and have no loads
column:
  shape: {width: 400, depth: 400, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 25, along_width: 2, along_depth: 2}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 0, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  model: parabola_rectangle
analyses:
  design: {code: aci318-19, exposure: interior, angles: [0], axial_loads: [0, 1000]}
cases:
  - name: needs a wrap
    analyses:
      design: {loads: [{name: ULS, P: 2400, Mx: 20}], dead: {P: 900}, live: {P: 600}, height: 3 m}
  - name: Story1/C1
    analyses: {design: {loads_from: forces.csv, unbraced_length: 4.5 m}}
  - name: no remedy
    analyses: {design: {loads: [{P: 300, Mx: 600}], max_layers: 2}}
  - name: Eurocode
    column: {wrap: {layers: 2}}
    analyses: {design: {code: en1992-2004, frp_guide: cnr-dt200-2013, loads: [{P: 2000, Mx: 10}]}}
  - name: no loads
