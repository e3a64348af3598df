# The moment points along the asked angle; the neutral axis then lies near 66 degrees, not 45.
# Values: a separate implementation of the same formulas.
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 298.74 +- 0.3%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 438.08 +- 0.3%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 550.35 +- 0.3%
# expect: cases.0.interaction.0.curve.moment_kNm.3 = 571.07 +- 0.3%
# expect: cases.0.interaction.0.curve.moment_kNm.4 = 514.89 +- 0.3%
# expect: cases.0.capacity.0.utilisation = 1 +- 0.3%
# expect: cases.0.capacity.1.utilisation = 0.51961 +- 0.3%
# expect: cases.0.capacity.2.utilisation = 1.1192 +- 0.3%
# expect: cases.0.capacity.3.utilisation = 0.48892 +- 0.3%
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 30}
  cover: 47.5
  bars: {diameter: 25, along_width: 3, along_depth: 4}
  steel: {fy: 500}
  model: parabola_rectangle
analyses:
  interaction: {angles: [45], axial_loads: [-1000, 0, 1500, 3000, 5000]}
  capacity:
    loads:
      - {name: on-surface, P: 1500, Mx: 389.16, My: -389.16}
      - {name: inside, P: 2500, Mx: -300, My: 120}
      - {name: outside, P: 500, Mx: 200, My: 450}
      - {name: pull, P: -1200}
