# An L-shaped corner column with bars of two sizes. It has no axis of symmetry, so the neutral axis
# tilts even under Mx alone, and the strength differs between a moment and its opposite.
# The column and the loads are invented, and the curves are the model's.
title: An L-shaped column
column:
  # The corners in order, either way round, from any origin. Moments are about the centroid.
  shape: {outline: [[0, 0], [600, 0], [600, 250], [250, 250], [250, 700], [0, 700]]}
  concrete: {fc: 35}
  bars:
    diameter: 20
    at:
      - {x: 50, y: 50, diameter: 25}
      - [200, 50]
      - [550, 50]
      - [550, 200]
      - [200, 200]
      - [200, 650]
      - [50, 650]
      - [50, 200]
  steel: {fy: 500}
  # The confinement models are for rectangles and circles. `points` takes a confined curve of yours.
  model: parabola_rectangle
analyses:
  moment_curvature: {axial_loads: [1500], angles: [0, 180]}
  interaction: {angles: [0, 90, 180, 270], contours: [0, 1500, 6000]}
  capacity:
    loads:
      - {name: wind east, P: 1500, Mx: 200, My: 300}
      - {name: wind west, P: 1500, Mx: 320, My: -300}
