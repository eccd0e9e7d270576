# With four reactions, some are found only at the joints.
title: Cantilever truss
type: truss
points: {A: [0, 3], B: [0, 0], C: [4, 3], D: [4, 0], E: [8, 3]}
supports: {A: pin, B: pin}
loads:
  - {force: 12, at: E}
members: [A-C, C-E, B-D, D-E, C-D, B-C]
expect: {D-E.N: -20, C-E.N: 16, A-C.N: 32}
