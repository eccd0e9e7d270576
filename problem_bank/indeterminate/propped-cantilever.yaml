# The prop is the redundant.
title: Propped cantilever
points: {A: 0, C: L/2, B: L}
supports: {A: fixed, B: roller}
loads:
  - {force: P, at: C}
method: [moment-area, conjugate-beam]
expect: {B.Ry: 5*P/16, A.Rm: 3*P*L/16}
