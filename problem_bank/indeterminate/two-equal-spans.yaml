# By least work.
title: Two equal spans
points: {A: 0, B: L, C: 2*L}
supports: {A: pin, B: roller, C: roller}
loads:
  - {distributed: q0, from: A, to: C}
method: castigliano
expect: {B.Ry: 5*q0*L/4, A.Ry: 3*q0*L/8}
