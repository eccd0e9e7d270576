# Each side of a hinge has a rotation of its own.
title: Rotations at a hinge
points: {A: 0, B: L, C: 2*L}
supports: {A: fixed, C: roller}
loads:
  - {force: P, at: B}
hinges: [B]
method: macaulay
find: [B.uy, A-B.rz.end, B-C.rz.start]
expect: {B.uy: -P*L^3/(3*EI), B-C.rz.start: P*L^2/(3*EI)}
