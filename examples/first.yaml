# One column before and after wrapping. Change the numbers to those of yours, then:
#   fibrecol check first.yaml    shows what was understood
#   fibrecol run first.yaml      writes the report and the plots
#
# The results are mean strengths, with no safety factor. The column is invented.
title: A column before and after wrapping

# Bare numbers are in mm, MPa, kN and kNm; with `US`, in inches, ksi, kips and kip-ft.
# Any value may carry its own unit instead: 40 cm, 230 GPa, 4000 psi, 1.6%.
units: SI

column:
  # x runs along the width and y along the depth. For a circle: {diameter: 500}.
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}              # cylinder strength; give a cube strength as fcu
  cover: 40                       # clear, to the ties
  # A corner bar counts on both its faces, so these are 10 bars. In a circle: {diameter, count}.
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}   # a hoop, and one cross-tie along y
  model: combined                 # the default; `fibrecol models` lists the others

analyses:
  axial: {}                                   # load against strain
  moment_curvature: {axial_loads: [2000]}     # compression is positive
  interaction: {angles: [0]}                  # the P-M diagram: 0 bends about x, 90 about y

# Each case is the column above with these changes.
cases:
  - name: existing
  - name: wrapped
    column:
      # The thickness is of one layer. Take all three properties from the sheet's data.
      wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
