# From the standard table.
title: Elastic line under a central force
points: {A: 0, C: L/2, B: L}
supports: {A: pin, B: roller}
loads:
  - {force: P, at: C}
find: [C.uy, A.rz]
method: integration
expect: {C.uy: -P*L^3/(48*EI), A.rz: -P*L^2/(16*EI)}
