# A load over the outer part only.
title: Cantilever loaded near its tip
points: {A: 0, B: L - f, C: L}
supports: {A: fixed}
loads:
  - {distributed: q0, from: B, to: C}
method: macaulay
find: [C.uy]
expect: {C.uy: -q0*(3*L^4 - 4*(L - f)^3*L + (L - f)^4)/(24*EI)}
