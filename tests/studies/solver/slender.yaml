# A pin-ended column at equal end eccentricities, by second-order integration of its moment-
# curvature curves. Values: a separate implementation of the same formulas.
# expect: cases.0.member.peak_load_kN = 3454.2 +- 1.5%
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 30}
  cover: 47.5
  bars: {diameter: 25, along_width: 3, along_depth: 4}
  steel: {fy: 500}
  model: parabola_rectangle
analyses:
  member: {length: 9 m, eccentricity: 60, angle: 90}
