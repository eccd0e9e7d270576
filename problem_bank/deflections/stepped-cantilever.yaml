# Several methods are shown in turn, and compared.
title: Stepped cantilever
points: {A: 0, B: L/2, C: L}
supports: {A: fixed}
loads:
  - {force: P, at: C}
members: [{span: A-B, EI: 2*EI}, B-C]
method: [moment-area, unit-load]
find: [C.uy]
expect: {C.uy: -3*P*L^3/(16*EI)}
