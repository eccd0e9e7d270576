# The hinge gives the fourth equation.
title: Three-hinged frame
points: {A: [0, 0], B: [0, h], C: [L/2, h], D: [L, h], E: [L, 0]}
supports: {A: pin, E: pin}
loads:
  - {distributed: q0, from: B, to: D}
hinges: [C]
expect: {A.Rx: q0*L^2/(8*h), A-B.M.end: -q0*L^2/8}
