# `redundants` chooses what is released.
title: Two-hinged portal
points: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
supports: {A: pin, D: pin}
loads:
  - {distributed: q0, from: B, to: C}
redundants: [D.Rx]
method: force
expect: {A.Rx: q0*L^3/(4*h*(2*h + 3*L))}
