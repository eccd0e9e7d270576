# Two rotations and one sway.
title: Fixed portal under a side load
points: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}
supports: {A: fixed, D: fixed}
loads:
  - {force: 14, at: B, direction: right}
method: unit-displacement
expect: {A.Rx: -7, A.Rm: 16, B-C.M.start: 12}
