# Cole and Belarbi's square columns (Harajli 2006, Fig. 6). The cover, the ties' yield stress and
# the end of the curves are assumed. Values: a separate implementation of the same formulas.
# expect: cases.control.axial.peak_load_kN = 807.15 +- 0.3%
# expect: cases.control.axial.curve.load_kN at strain 0.004 = 706.05 +- 0.3%
# expect: cases.1CFRP.axial.curve.load_kN at strain 0.001 = 578.05 +- 0.3%
# expect: cases.1CFRP.axial.curve.load_kN at strain 0.004 = 989.27 +- 0.3%
# expect: cases.1CFRP.axial.curve.load_kN at strain 0.0075 = 1160 +- 0.3%
# expect: cases.1GFRP.axial.curve.load_kN at strain 0.001 = 584.25 +- 0.3%
# expect: cases.1GFRP.axial.curve.load_kN at strain 0.004 = 964.89 +- 0.3%
# expect: cases.1GFRP.axial.curve.load_kN at strain 0.0075 = 1105 +- 0.3%
# expect: cases.2GFRP.axial.curve.load_kN at strain 0.001 = 572.77 +- 0.3%
# expect: cases.2GFRP.axial.curve.load_kN at strain 0.004 = 1005.1 +- 0.3%
# expect: cases.2GFRP.axial.curve.load_kN at strain 0.0075 = 1197.9 +- 0.3%
# expect: cases.3GFRP.axial.curve.load_kN at strain 0.001 = 562.26 +- 0.3%
# expect: cases.3GFRP.axial.curve.load_kN at strain 0.004 = 1029 +- 0.3%
# expect: cases.3GFRP.axial.curve.load_kN at strain 0.0075 = 1259.1 +- 0.3%
# expect: cases.3GFRP.axial.curve.relative_load at strain 0.0075 = 1.5599 +- 0.3%
column:
  shape: {width: 180, depth: 180, corner_radius: 22.5}
  concrete: {fc: 21}
  cover: 19
  bars: {diameter: 12.7, area: 129, along_width: 2, along_depth: 2}
  steel: {fy: 276}
  ties: {diameter: 6.4, spacing: 178, fy: 276}
  model: {name: harajli, hoop_limit: none}
analyses:
  axial: {max_strain: 0.008, relative_to: control}
cases:
  - {name: control}
  - {name: 1CFRP, column: {wrap: {layers: 1, thickness: 0.17, modulus: 228 GPa}}}
  - {name: 1GFRP, column: {wrap: {layers: 1, thickness: 0.35, modulus: 72.4 GPa}}}
  - {name: 2GFRP, column: {wrap: {layers: 2, thickness: 0.35, modulus: 72.4 GPa}}}
  - {name: 3GFRP, column: {wrap: {layers: 3, thickness: 0.35, modulus: 72.4 GPa}}}
