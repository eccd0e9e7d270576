# The middle span hangs from two cantilevers.
title: Bridge with a suspended span
points: {A: 0, B: 8, C: 10, D: 16, E: 18, F: 26}
supports: {A: pin, B: roller, E: roller, F: roller}
loads:
  - {distributed: 10, from: A, to: F}
hinges: [C, D]
expect: {A.Ry: 30, B.Ry: 100, M.min: -80, M.max: 45}
