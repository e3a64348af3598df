# A hollow box pier: an outline with a hole. The pier is invented, and the curves are the model's.
title: A hollow box pier
column:
  shape:
    outline: [[-600, -900], [600, -900], [600, 900], [-600, 900]]
    holes:
      - [[-350, -650], [350, -650], [350, 650], [-350, 650]]
  concrete: {fc: 40}
  bars:
    diameter: 32
    at: [[-530, -830], [-265, -830], [0, -830], [265, -830], [530, -830],
         [-530, -500], [530, -500], [-530, -170], [530, -170],
         [-530, 170], [530, 170], [-530, 500], [530, 500],
         [-530, 830], [-265, 830], [0, 830], [265, 830], [530, 830]]
  steel: {fy: 500, fu: 575, ultimate_strain: 7.5%}
  model: parabola_rectangle       # no confinement model has a meaning for an outline
analyses:
  moment_curvature: {axial_loads: [0, 8 MN, 20 MN]}
  interaction: {angles: [0, 90]}
