# From the standard table.
title: Cantilever with a couple at its end
points: {A: 0, C: 3*L/4, B: L}
supports: {A: fixed}
loads:
  - {moment: M0, at: B, direction: ccw}
method: unit-load
find: [C.uy, C.rz]
expect: {C.uy: 9*M0*L^2/(32*EI), C.rz: 3*M0*L/(4*EI)}
