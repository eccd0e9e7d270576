# Two redundants, and two conditions.
title: Fixed ends and half a load, by moment areas
points: {A: 0, C: L/2, B: L}
supports: {A: fixed, B: fixed}
loads:
  - {distributed: q0, from: A, to: C}
method: moment-area
expect: {B.Ry: 3*q0*L/32, B.Rm: -5*q0*L^2/192}
