# A fixed end gets an imaginary span.
title: Continuous beam with a fixed end
points: {A: 0, P: 1.5, B: 3, C: 6}
supports: {A: fixed, B: roller, C: roller}
loads:
  - {force: 120, at: P}
  - {distributed: 40, from: B, to: C}
method: three-moment
expect: {A-P.M.start: -45, B-C.M.start: -45}
