# With b < a, the largest deflection is known to lie in AC.
title: A force off the centre, with four constants
points: {A: 0, C: a, B: a + b}
supports: {A: pin, B: roller}
loads:
  - {force: P, at: C}
assume: [b < a]
find: [C.uy]
method: integration
expect: {C.uy: -P*a^2*b^2/(3*EI*(a + b)), uy.min.x: sqrt(a*(a + 2*b)/3)}
