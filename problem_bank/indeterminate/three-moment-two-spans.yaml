# One equation, over the middle support.
title: Continuous beam of two spans
points: {A: 0, P: 1.5, B: 3, C: 6}
supports: {A: pin, B: roller, C: roller}
loads:
  - {force: 120, at: P}
  - {distributed: 40, from: B, to: C}
method: three-moment
expect: {B-C.M.start: -56.25, B.Ry: 157.5}
