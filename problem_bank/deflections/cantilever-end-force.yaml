# From the standard table.
title: Cantilever with a force at its end
points: {A: 0, B: L}
supports: {A: fixed}
loads:
  - {force: P, at: B}
method: integration
find: [B.uy, B.rz]
expect: {B.uy: -P*L^3/(3*EI), B.rz: -P*L^2/(2*EI)}
