# From the standard table.
title: Deflection under a uniform load
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {distributed: q0, from: A, to: B}
method: integration
find: [uy.min, A.rz]
expect: {uy.min: -5*q0*L^4/(384*EI), A.rz: -q0*L^3/(24*EI)}
