# Two ordinates give a line, three a parabola.
title: Loads from the moment diagram
type: inverse
points: {A: 0, B: 2, C: 3.5, D: 5.5, E: 7.5}
M:
  A-B: [0, -50]
  B-C: [-50, 1.818]
  C-D: [1.818, 21.36, 10.91]
  D-E: [10.91, -40]
tolerance: 0.002
expect: {A.Fy: -25, B.Fy: 59.55, C.Fy: 0, C-D.qy.start: -30, E.couple: -40}
