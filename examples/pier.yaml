# The ductility of a lightly tied bridge pier, before and after wrapping its base. The pier is
# invented, and the curves are the model's.
title: A bridge pier before and after wrapping
column:
  shape: {diameter: 1200}
  concrete: {fc: 30}
  cover: 50
  bars: {diameter: 32, count: 24}
  steel: {fy: 420, fu: 600}       # the bars harden, and fracture at 10 %
  ties: {diameter: 12, spacing: 300, fy: 280}
analyses:
  ductility:
    axial_load: 4000
    length: 6 m                   # of the cantilever, from its base to the point of no moment
    p_delta: true
cases:
  - name: existing
  - name: wrapped
    column:
      wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
