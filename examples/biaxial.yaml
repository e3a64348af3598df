# A wrapped column bent about both axes: its P-Mx-My surface, Mx-My contours, and the utilisation of
# some loads. The column and the loads are invented. These are the model's mean strengths, with no
# safety factor, so a load that lies inside has not passed a design check.
title: Biaxial bending of a wrapped column
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420, legs_y: 3}   # one cross-tie runs along y
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  interaction:
    angles: [0, 45, 90]           # the moment's direction: 0 is Mx alone, and 90 is My alone
    surface: true
    contours: [0, 2500, 7000]     # axial loads at which to draw Mx against My
  capacity:
    # Compression is positive. +Mx compresses the +y side, and +My the +x side.
    loads:
      - {name: gravity, P: 4200, Mx: 90, My: 40}
      - {name: wind, P: 2500, Mx: 300, My: 120}
      - {name: earthquake, P: 2500, Mx: 420, My: -260}
      - {name: uplift, P: -300, Mx: 150}
