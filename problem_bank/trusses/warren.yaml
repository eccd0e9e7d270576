# A truss in symbols.
title: Warren truss
type: truss
points: {A: [0, 0], B: [2*a, 0], C: [4*a, 0], D: [a, a], E: [3*a, a]}
supports: {A: pin, C: roller}
loads:
  - {force: P, at: B}
members: [A-B, B-C, A-D, D-B, B-E, E-C, D-E]
expect: {D-E.N: -P, A-D.N: -P/sqrt(2), A-B.N: P/2}
