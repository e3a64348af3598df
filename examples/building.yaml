# Three storeys of an office that is to carry more load. The building, its forces, the products and
# their prices are invented, though the table has the layout of an ETABS export.
# docs/tutorial.md goes through this study.
title: Strengthening the columns of an office
project: {number: 2417, name: Example office, revision: A}
# What the columns share. The schedule gives the rest.
column:
  cover: 40
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 250, fy: 420}
analyses:
  design:
    code: aci318-19
    exposure: interior
    unbraced_length: 2.8 m
    max_layers: 8
    loads_from:
      file: building-forces.csv
      output_cases: ["ULS*"]      # SLS1 is a combination too, but it is not factored
      dead_cases: [Dead]          # for the limits on strengthening
      live_cases: [Live]
    # A column that fails gets the first of these that passes, at its least size.
    repairs:
      - wrap:                     # the cheaper of two products
          - {name: C300, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.7%, roll_width: 500, price: 30}
          - {name: C600, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%, roll_width: 600, price: 52}
      - longitudinal_frp: {name: C600, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%, roll_width: 600, price: 52}
      - jacket:
          thickness: [75, 100, 125]
          concrete: {fc: 35}
          cover: 30
          bars: {diameter: 20, along_width: 3, along_depth: 5}
          steel: {fy: 420}
          ties: {diameter: 10, spacing: 150, fy: 420}
          interface: {roughened: true}
# Each row's name is its member in the force table: Story/Column.
cases_from: building-columns.csv
