# Tan's wall-like columns under axial load, as modelled by Harajli (2006, Table 2 and Fig. 7).
# These are the model's curves, not measurements. Those with longitudinal sheets drop at 0.6 mm,
# where the sheets reach a strain of 0.3 %.
#
# From the paper: the section, the materials, the ties and the stiffness of the FRP.
# Assumed: the cover, the bar layout and the end of the curves. The paper gives no rupture strain
# for the wraps, hence `hoop_limit: none`.
title: Tan's wall-like columns
column:
  shape: {width: 115, depth: 420, corner_radius: 30}
  concrete: {fc: 17.8}
  cover: 20
  bars: {diameter: 13, along_width: 2, along_depth: 4}
  steel: {fy: 495, Es: 166 GPa}
  ties: {diameter: 6, spacing: 100, fy: 365, Es: 211 GPa, held_bars: all}
  model: {name: harajli, hoop_limit: none}
analyses:
  axial: {gauge_length: 200, max_deformation: 1.2}
cases:
  - {name: M00}
  - {name: M01C, column: {concrete: {fc: 20.8}, wrap: {stiffness: 38.0 kN/mm, fibre: carbon}}}
  - {name: M11C, column: {concrete: {fc: 15.0}, wrap: {stiffness: 38.0 kN/mm, fibre: carbon}, longitudinal_frp: {axial_stiffness: 31.5 MN}}}
  - {name: M13G, column: {concrete: {fc: 19.5}, wrap: {stiffness: 76.7 kN/mm, fibre: glass}, longitudinal_frp: {axial_stiffness: 21.2 MN}}}
  - {name: M23G, column: {concrete: {fc: 19.2}, wrap: {stiffness: 76.7 kN/mm, fibre: glass}, longitudinal_frp: {axial_stiffness: 27.1 MN}}}
  - {name: M12CG, column: {concrete: {fc: 20.6}, wrap: {stiffness: 51.5 kN/mm}, longitudinal_frp: {axial_stiffness: 31.5 MN}}}
