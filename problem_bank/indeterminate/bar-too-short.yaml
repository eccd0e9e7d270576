# A negative misfit is a bar made too short.
title: Braced panel with a short diagonal
type: truss
points: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
supports: {A: pin, B: roller}
loads:
  - {misfit: -2 mm, member: B-D}
members: [A-B, B-C, C-D, D-A, A-C, B-D]
EA: 86400
method: force
expect: {B-D.N: 10, A-B.N: -8}
