# Any value may be a symbol.
title: A uniform load, integrated twice
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {distributed: q0, from: A, to: B}
method: load-integration
expect: {A.Ry: q0*L/2, M.max: q0*L^2/8, M.max.x: L/2}
