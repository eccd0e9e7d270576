# With `limit`, the handout gives a verdict.
title: Is the joist stiff enough?
points: {A: 0, B: 2, C: 6}
supports: {A: pin, C: roller}
loads:
  - {distributed: 5, from: A, to: C}
  - {force: 18, at: B}
E: 210 GPa
I: 3892 cm^4
limit: L/250
method: macaulay
find: [B.uy]
expect: {B.uy: -(220/3 + 64)/8173.2}
