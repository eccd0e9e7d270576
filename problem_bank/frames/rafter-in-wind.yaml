# Wind acts normal to the member.
title: Rafter under wind
points: {A: [0, 0], B: [4, 3]}
supports: {A: pin, B: roller}
loads:
  - {distributed: 2, from: A, to: B, direction: normal}
expect: {B.Ry: 6.25, A.Rx: -6, M.max: 6.25}
