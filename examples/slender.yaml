# A pin-ended column at two lengths, bare and wrapped. The short one crushes, so the wrap helps it.
# The long one buckles before the wrap confines anything. The column is invented, and the curves are
# the model's.
title: A slender column under an eccentric load
column:
  shape: {diameter: 400}
  concrete: {fc: 30}
  cover: 35
  bars: {diameter: 20, count: 8}
  steel: {fy: 500}
analyses:
  member: {eccentricity: 40}      # the same at both ends
cases:
  - name: bare
  - name: wrapped
    column: {wrap: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}}
sweep:
  analyses.member.length: [1.5 m, 8 m]
