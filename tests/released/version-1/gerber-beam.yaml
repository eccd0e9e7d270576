# The parts are solved from the top storey down.
title: Gerber beam with a load on a hinge
points: {A: 0, B: 3, C: 7, D: 9, E: 13}
supports: {A: fixed, C: roller, E: roller}
loads:
  - {force: 12, at: B}
  - {distributed: 5, from: C, to: E}
hinges: [B, D]
expect: {E.Ry: 10, C.Ry: 27.5, A.Ry: 4.5, A.Rm: 13.5}
