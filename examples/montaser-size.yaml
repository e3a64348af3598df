# The size study of Montaser, El-Kateb and Nabil (2019): one layer of carbon gains less on a larger
# square. The first plot is their gain equation with its table of K; the second is Mander's model,
# from which they derived K. Both are predictions: they tested 150 mm squares only.
#
# From the paper: the sizes, the corner radius, the sheet and the strips.
# Assumed: plain concrete of 20 MPa, so a strength of 25 MPa is a gain of 25 %.
title: Montaser's size study
column:
  shape: {corner_radius: 15}
  concrete: {fc: 20}
  wrap: {thickness: 0.13, modulus: 230 GPa, strength: 3450}
  model: mander
analyses:
  strength: {formulas: [montaser_gain]}
cases:
  - {name: a third wrapped, column: {wrap: {strip_width: 50, strip_gap: 100}}}
  - {name: half wrapped, column: {wrap: {strip_width: 100, strip_gap: 100}}}
  - {name: two thirds wrapped, column: {wrap: {strip_width: 200, strip_gap: 100}}}
  - {name: fully wrapped}
sweep:
  column.shape:
    - {width: 150, depth: 150}
    - {width: 250, depth: 250}
    - {width: 350, depth: 350}
    - {width: 450, depth: 450}
    - {width: 550, depth: 550}
plots:
  - {x: column.shape.width, y: strength.montaser_gain.strength_MPa, by: case, title: The gain equation}
  - {x: column.shape.width, y: concrete.strength_MPa, by: case, title: Mander's model}
