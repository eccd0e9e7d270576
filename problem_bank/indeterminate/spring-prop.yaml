# The spring shortens as far as the beam deflects.
title: Cantilever on a spring
points: {A: 0, B: L}
supports: {A: {type: spring, k: EI/L^3}, B: fixed}
loads:
  - {distributed: q0, from: A, to: B}
method: moment-area
expect: {A.Ry: 3*q0*L/32, B.Rm: -13*q0*L^2/32}
