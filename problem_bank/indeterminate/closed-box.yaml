# A closed loop has three redundants.
title: Closed frame
points: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}
supports: {A: pin, D: roller}
loads:
  - {force: P, at: B, direction: right}
members: [A-B, B-C, C-D, D-A]
method: force
expect: {degree: 3, B-C.M.start: P*L/4}
