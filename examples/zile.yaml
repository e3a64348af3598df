# Four ways to treat a wrapped square as a circle, against the tests of Zīle, Tamužs and Tepfers,
# "Compressive behavior of CFRP-confined square concrete columns" (Table 3 and Fig. 6).
#
# From the paper: every input, and each measured strength (the mean of three specimens).
# Nothing is assumed. The other strengths are predictions; `zile` is the paper's choice.
title: Zīle, Tamužs and Tepfers' square columns
column:
  shape: {width: 150, depth: 150}
  wrap: {thickness: 0.13, modulus: 238 GPa, rupture_strain: 1.8%}
analyses:
  strength: {formulas: [zile, zile_lam_teng, zile_al_salloum, zile_mirmiran]}
# A name gives the batch of concrete, the corner radius and the number of layers.
cases:
  - name: I-r15-2
    column: {shape: {corner_radius: 15}, concrete: {fc: 18.5}, wrap: {layers: 2}}
    measured: {strength: 30.0}
  - name: I-r15-4
    column: {shape: {corner_radius: 15}, concrete: {fc: 18.5}, wrap: {layers: 4}}
    measured: {strength: 42.7}
  - name: I-r30-2
    column: {shape: {corner_radius: 30}, concrete: {fc: 18.5}, wrap: {layers: 2}}
    measured: {strength: 36.7}
  - name: I-r30-4
    column: {shape: {corner_radius: 30}, concrete: {fc: 18.5}, wrap: {layers: 4}}
    measured: {strength: 56.8}
  - name: II-r15-2
    column: {shape: {corner_radius: 15}, concrete: {fc: 40.7}, wrap: {layers: 2}}
    measured: {strength: 47.1}
  - name: II-r15-4
    column: {shape: {corner_radius: 15}, concrete: {fc: 40.7}, wrap: {layers: 4}}
    measured: {strength: 57.3}
  - name: II-r30-2
    column: {shape: {corner_radius: 30}, concrete: {fc: 40.7}, wrap: {layers: 2}}
    measured: {strength: 55.1}
  - name: II-r30-4
    column: {shape: {corner_radius: 30}, concrete: {fc: 40.7}, wrap: {layers: 4}}
    measured: {strength: 79.4}
