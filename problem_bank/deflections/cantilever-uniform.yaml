# From the standard table.
title: Cantilever under a uniform load
points: {A: 0, B: L}
supports: {A: fixed}
loads:
  - {distributed: q0, from: A, to: B}
method: moment-area
find: [B.uy, B.rz]
expect: {B.uy: -q0*L^4/(8*EI), B.rz: -q0*L^3/(6*EI)}
