# A direction may be an angle, in degrees counter-clockwise from +x.
title: Cantilever with an inclined force
points: {A: 0, B: 2, C: 3.5}
supports: {A: fixed}
loads:
  - {distributed: 4, from: A, to: B}
  - {force: 10, at: C, direction: -30}
expect: {A.Rx: -5*sqrt(3), A.Ry: 13, A.Rm: 25.5}
