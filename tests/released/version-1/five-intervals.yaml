# Every kind of load on one beam. The last two intervals are shorter from the right.
title: Beam with five intervals
points: {A: 0, B: 3, C: 6, D: 8, E: 10, F: 13}
supports: {A: pin, E: roller}
loads:
  - {distributed: [50, 20], from: B, to: C}
  - {force: 30, at: C, direction: up}
  - {force: 30, at: C, direction: right}
  - {moment: 40, at: D, direction: ccw}
  - {distributed: [0, 40], from: E, to: F}
tolerance: 0.0005
expect: {A.Rx: -30, A.Ry: 40, E.Ry: 95, B-C.Q.end: -65, M.max: 137.0, M.max.x: 3.877, M.min: -120}
