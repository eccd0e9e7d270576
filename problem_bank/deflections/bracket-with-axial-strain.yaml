# With EA and GA, stretching and shear count too.
title: Bracket with all three strains
points: {A: [0, 0], B: [0, 3], C: [2, 3]}
supports: {A: fixed}
loads:
  - {force: 10, at: C}
EI: 12000
EA: 900000
GA: 250000
method: castigliano
find: [C.uy]
expect: {C.uy: -((80/3 + 120)/12000 + 30/900000 + 20/250000)}
