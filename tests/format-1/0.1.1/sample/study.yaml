title: A sweep and a sample, in US units
units: US
column:
  shape: {diameter: 16}
  concrete: {fc: 4}
  model: parabola_rectangle
analyses:
  axial: {steps: 2}
sweep: {column.shape.diameter: [16, 20]}
sample: {count: 51, seed: 1, column.concrete.fc: {lognormal: {cov: 0.15}}}
plots:
  - {x: column.concrete.fc, y: axial.peak_load, by: column.shape.diameter, title: Peak load}
