# An existing column: larger corner bars, corrosion, and ties that open. Values: a separate
# implementation of the same formulas.
# expect: cases.sound.section.steel_area_mm2 = 4473.6 +- 0.01%
# expect: cases.sound.concrete.strength_MPa = 23.959 +- 0.1%
# expect: cases.sound.axial.peak_load_kN = 5867.1 +- 0.5%
# expect: cases.sound.moment_curvature.0.peak_moment_kNm = 435.69 +- 0.5%
# expect: cases.sound.moment_curvature.0.ultimate_curvature_per_m = 0.066511 +- 1.5%
# expect: cases.corroded.section.steel_area_mm2 = 3802.6 +- 0.01%
# expect: cases.corroded.concrete.strength_MPa = 23.17 +- 0.1%
# expect: cases.corroded.axial.peak_load_kN = 5540.8 +- 0.5%
# expect: cases.corroded.moment_curvature.0.peak_moment_kNm = 394.98 +- 0.5%
# expect: cases.corroded.moment_curvature.0.ultimate_curvature_per_m = 0.050367 +- 1.5%
# expect: cases.open-hooks.section.steel_area_mm2 = 4473.6 +- 0.01%
# expect: cases.open-hooks.concrete.strength_MPa = 22 +- 0.1%
# expect: cases.open-hooks.axial.peak_load_kN = 5641.8 +- 0.5%
# expect: cases.open-hooks.moment_curvature.0.peak_moment_kNm = 433.63 +- 0.5%
# expect: cases.open-hooks.moment_curvature.0.ultimate_curvature_per_m = 0.022004 +- 1.5%
column:
  model: harajli
  shape: {width: 400, depth: 450, corner_radius: 25}
  concrete: {fc: 22}
  cover: 30
  bars: {diameter: 20, corner_diameter: 32, along_width: 3, along_depth: 3}
  steel: {fy: 410}
  ties: {diameter: 10, spacing: 100, fy: 250}
analyses:
  axial: {}
  moment_curvature: {axial_loads: [1000]}
cases:
  - {name: sound}
  - {name: corroded, column: {bars: {area_loss: 15%}, ties: {area_loss: 40%}}}
  - {name: open-hooks, column: {ties: {confining: false}}}
