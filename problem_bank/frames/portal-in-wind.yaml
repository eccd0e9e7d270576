# A line load on a column.
title: Portal frame under wind
points: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
supports: {A: pin, D: roller}
loads:
  - {distributed: 3, from: A, to: B, direction: right}
  - {distributed: 10, from: B, to: C}
expect: {A.Rx: -12, D.Ry: 34, A-B.M.end: 24}
