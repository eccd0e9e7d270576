# A load over the outer part only.
title: Flag on a pole, region by region
points: {A: 0, B: L - f, C: L}
supports: {A: fixed}
loads:
  - {distributed: q0, from: B, to: C}
find: [C.uy]
method: integration
expect: {C.uy: -q0*(3*L^4 - 4*(L - f)^3*L + (L - f)^4)/(24*EI)}
