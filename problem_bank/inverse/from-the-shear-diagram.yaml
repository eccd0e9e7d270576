# The shear force tells the total of the couples, but not their places.
title: Loads from the shear diagram
type: inverse
points: {A: 0, B: 2, C: 3.5, D: 5.5, E: 7.5}
Q:
  A-B: [-25, -25]
  B-C: [34.55, 34.55]
  C-D: [34.55, -25.45]
  D-E: [-25.45, -25.45]
tolerance: 0.002
expect: {B.Fy: 59.55, C-D.qy.end: -30, couple.total: -40}
