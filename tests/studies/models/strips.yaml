# Strips as in Montaser et al. 2019; the concrete, bars and cover are assumed. Values: a separate
# implementation of the same formulas.
# expect: cases.harajli.concrete.strength_MPa = 23.344 +- 0.5%
# expect: cases.harajli.axial.peak_load_kN = 651.63 +- 0.5%
# expect: cases.harajli.axial.curve.load_kN.-1 = 651.63 +- 0.5%
# expect: cases.harajli.concrete.ultimate_strain = 0.003 +- 0.5%
# expect: cases.mander.concrete.strength_MPa = 24.003 +- 0.5%
# expect: cases.mander.axial.peak_load_kN = 659.78 +- 0.5%
# expect: cases.mander.axial.curve.load_kN.-1 = 416.28 +- 0.5%
# expect: cases.mander.concrete.ultimate_strain = 0.017502 +- 0.5%
# expect: cases.montaser.concrete.strength_MPa = 24.003 +- 0.5%
# expect: cases.montaser.axial.peak_load_kN = 659.98 +- 0.5%
# expect: cases.montaser.axial.curve.load_kN.-1 = 207.92 +- 0.5%
# expect: cases.montaser.concrete.ultimate_strain = 0.017502 +- 0.5%
column:
  shape: {width: 150, depth: 150, corner_radius: 15}
  concrete: {fc: 22}
  cover: 15
  bars: {diameter: 10, along_width: 2, along_depth: 2}
  steel: {fy: 440}
  ties: {diameter: 6, spacing: 150, fy: 350}
  wrap: {thickness: 0.13, modulus: 230 GPa, strength: 3450, strip_width: 100, strip_gap: 100}
analyses:
  axial: {}
cases:
  - {name: harajli, column: {model: harajli}}
  - {name: mander, column: {model: mander}}
  - {name: montaser, column: {model: montaser}}
