# Each span has its own stiffness.
title: Three spans and an overhang
points: {A: 0, P: 2, B: 4, C: 10, R: 12, D: 16, E: 18}
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {force: 80, at: P}
  - {distributed: 24, from: B, to: C}
  - {force: 120, at: R}
  - {force: 20, at: E}
members: [A-B, {span: B-C, EI: 3*EI}, {span: C-E, EI: 2*EI}]
method: three-moment
tolerance: 0.0001
expect: {B-C.M.start: -59.448, B-C.M.end: -99.310}
