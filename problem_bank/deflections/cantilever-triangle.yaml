# From the standard table.
title: Cantilever under a triangular load
points: {A: 0, B: L}
supports: {A: fixed}
loads:
  - {distributed: [q0, 0], from: A, to: B}
method: castigliano
find: [B.uy]
expect: {B.uy: -q0*L^4/(30*EI)}
