# Self-weight is spread over the running metre, which is the default.
title: Stair stringer with a landing
points: {A: [0, 0], B: [4, 3], C: [6, 3]}
supports: {A: pin, C: roller}
loads:
  - {distributed: 6, from: A, to: C}
expect: {A.Ry: 22, C.Ry: 20, B-C.M.start: 28}
