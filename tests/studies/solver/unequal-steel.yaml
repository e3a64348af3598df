# Moments are about the gross centroid, so this section carries 400 kN of tension only together with
# a moment: the diagram at 180 degrees is negative there. Values: a separate implementation of
# the same formulas.
# expect: cases.0.interaction.0.curve.moment_kNm.0 = 176.78 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.1 = 257.39 +- 0.5%
# expect: cases.0.interaction.0.curve.moment_kNm.2 = 374 +- 0.5%
# expect: cases.0.interaction.1.curve.moment_kNm.0 = -33.322 +- 0.5
# expect: cases.0.interaction.1.curve.moment_kNm.2 = 382.01 +- 0.5%
# expect: cases.0.capacity.0.inside is false
# expect: cases.0.capacity.1.inside is true
column:
  shape: {width: 300, depth: 500}
  concrete: {fc: 30}
  steel: {fy: 420}
  bars:
    diameter: 25
    at: [[-100, -200], [0, -200], [100, -200], {x: -100, y: 200, diameter: 12}, {x: 100, y: 200, diameter: 12}]
  model: parabola_rectangle
analyses:
  interaction: {angles: [0, 180], axial_loads: [-400, 0, 2000]}
  capacity: {loads: [{P: -400, Mx: 5}, {P: -400, Mx: 100}]}
