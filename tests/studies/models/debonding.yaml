# A sheet on the tension face, to ACI 440.2R's debonding strain. Values: a separate implementation
# of the same formulas.
# expect: cases.0.moment_curvature.0.peak_moment_kNm = 719.78 +- 0.5%
column:
  shape: {width: 400, depth: 600}
  concrete: {fc: 30}
  cover: 47.5
  bars: {diameter: 25, along_width: 3, along_depth: 4}
  steel: {fy: 500}
  model: parabola_rectangle
  longitudinal_frp: {layers: 2, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%, faces: [-y], tension_limit: debonding}
analyses:
  moment_curvature: {axial_loads: [0]}
