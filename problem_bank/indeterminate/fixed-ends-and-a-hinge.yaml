# The two cantilevers share the deflection of the hinge.
title: Fixed ends and a hinge
points: {A: 0, C: a, B: a + b}
supports: {A: fixed, B: fixed}
loads:
  - {force: P, at: C}
hinges: [C]
method: moment-area
expect: {B.Ry: P*a^3/(a^3 + b^3), A.Rm: P*a*b^3/(a^3 + b^3)}
