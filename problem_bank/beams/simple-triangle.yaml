# The largest moment is not under the centroid.
title: Simple beam under a triangular load
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {distributed: [0, q0], from: A, to: B}
expect: {B.Ry: q0*L/3, M.max: q0*L^2/(9*sqrt(3)), M.max.x: L/sqrt(3)}
