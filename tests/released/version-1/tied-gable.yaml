# A bar carries axial force only.
title: Gable with a tie
points: {A: [0, 0], B: [4, 3], C: [8, 0]}
supports: {A: pin, C: roller}
loads:
  - {distributed: 6, from: A, to: C, per: projection}
members: [A-B, B-C, {span: A-C, type: bar}]
hinges: [B]
expect: {A-C.N: 16, A.Ry: 24, M.max: 12}
