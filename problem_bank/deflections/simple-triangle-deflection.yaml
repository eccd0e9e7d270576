# The place of the largest deflection has no tidy form, so it is a decimal.
title: Deflection under a triangular load
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {distributed: [0, q0], from: A, to: B}
method: integration
find: [uy.min]
tolerance: 0.0002
expect: {uy.min: -0.006522*q0*L^4/EI, uy.min.x: 0.5193*L}
