# One bar is cut.
title: Three-bar hanger
type: truss
points: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}
supports: {A: pin, B: pin, C: pin}
loads:
  - {force: 253, at: D}
members: [A-D, B-D, C-D]
redundants: [B-D.N]
method: force
expect: {B-D.N: 125, A-D.N: 80}
