# A bar may end part of the way along a beam.
title: Beam held by a stay
points: {A: [0, 0], B: [4, 0], C: [6, 0], D: [0, 3]}
supports: {A: pin, D: pin}
loads:
  - {force: 12, at: C}
members: [A-C, {span: D-B, type: bar}]
expect: {D-B.N: 30, A.Rx: 24, M.min: -24}
