# A column schedule from a spreadsheet, with a load for each column. The columns and loads are
# invented. Utilisations are against the model's mean strengths, with no safety factor.
title: A column schedule from a table
# What the columns share. A row changes whatever it has a value for.
column:
  shape: {corner_radius: 25}
  cover: 40
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 200, fy: 420}
  wrap: {thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
  capacity: {}                    # checks each row's `loads.P`, `loads.Mx` and `loads.My`
# A header is any key of a study, with its unit if you like. An xlsx workbook is read too.
cases_from: schedule.csv
