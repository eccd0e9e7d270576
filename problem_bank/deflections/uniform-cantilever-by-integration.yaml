# From the standard table.
title: Elastic line of a uniformly loaded cantilever
points: {A: 0, B: L}
supports: {A: fixed}
loads:
  - {distributed: q0, from: A, to: B}
find: [B.uy, B.rz]
method: integration
expect: {B.uy: -q0*L^4/(8*EI), B.rz: -q0*L^3/(6*EI)}
