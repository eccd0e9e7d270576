# For a truss the integrals become a table.
title: Deflection of a truss joint
type: truss
points: {A: [0, 0], B: [8, 0], C: [4, 3]}
supports: {A: pin, B: roller}
loads:
  - {force: 60, at: C}
members: [A-B, A-C, C-B]
EA: 80000
method: unit-load
find: [C.uy]
expect: {C.uy: -7.875 mm}
