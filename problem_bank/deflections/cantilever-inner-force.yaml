# From the standard table.
title: Cantilever with a force part of the way
points: {A: 0, B: a, C: L}
supports: {A: fixed}
loads:
  - {force: P, at: B}
method: conjugate-beam
find: [C.uy]
expect: {C.uy: -P*a^2*(3*L - a)/(6*EI)}
