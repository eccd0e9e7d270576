# The order of the points says that a < L.
title: Simple beam under one force
points: {A: 0, B: a, C: L}
supports: {A: pin, C: roller}
loads:
  - {force: P, at: B}
expect: {A.Ry: P*(L - a)/L, M.max: P*a*(L - a)/L}
