# Three storeys of an office that is to carry more load. The building and its forces are invented,
# though the table has the layout of an ETABS export. docs/tutorial.md goes through this study.
title: Strengthening the columns of an office
# What the columns share. The schedule gives the rest.
column:
  cover: 40
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 250, fy: 420}
  # The sheet to size. With `layers: 0` the columns are checked as they stand.
  wrap: {layers: 0, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%}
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
# Each row's name is its member in the force table: Story/Column.
cases_from: building-columns.csv
