# With `values`, each result is given in symbols and then as a number.
title: Four-point bending
points: {A: 0, B: a, C: L - a, D: L}
supports: {A: pin, D: roller}
loads:
  - {force: P, at: B}
  - {force: P, at: C}
values: {L: 3 m, a: 80 cm, P: 5 kN}
expect: {A.Ry: 5, M.max: 4}
