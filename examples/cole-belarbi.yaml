# Cole and Belarbi's square columns under axial load, as modelled by Harajli (2006, Fig. 6).
# These are the model's curves, not measurements. To lay a digitised test over one, give its case
# `measured: {curve: FILE}`, a table with the columns `strain` and `relative_load`.
#
# From the paper: the area (323 cm²), the corner radius, fc, the bars, the ties and the sheets.
# Assumed: the cover, the ties' yield stress and the end of the curves. The paper gives no rupture
# strain for the wraps, hence `hoop_limit: none`.
title: Cole and Belarbi's square columns
column:
  shape: {width: 180, depth: 180, corner_radius: 22.5}
  concrete: {fc: 21}
  cover: 19
  bars: {diameter: "#4", along_width: 2, along_depth: 2}
  steel: {fy: 276}                # Grade 40
  ties: {diameter: 6.4, spacing: 178, fy: 276}
  model: {name: harajli, hoop_limit: none}
analyses:
  # As in the figure, each load is also given over the peak of the control column.
  axial: {max_strain: 0.008, relative_to: control}
cases:
  - {name: control}
  - {name: 1CFRP, column: {wrap: {layers: 1, thickness: 0.17, modulus: 228 GPa, fibre: carbon}}}
  - {name: 1GFRP, column: {wrap: {layers: 1, thickness: 0.35, modulus: 72.4 GPa, fibre: glass}}}
  - {name: 2GFRP, column: {wrap: {layers: 2, thickness: 0.35, modulus: 72.4 GPa, fibre: glass}}}
  - {name: 3GFRP, column: {wrap: {layers: 3, thickness: 0.35, modulus: 72.4 GPa, fibre: glass}}}
