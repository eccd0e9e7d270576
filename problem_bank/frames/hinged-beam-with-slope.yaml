# An inclined roller is given by the line of its reaction.
title: Hinged beam with a slope
points: {A: [0, 0], F: [2, 0], B: [4, 0], C: [5, 0], D: [8, 2.25], E: [9, 3]}
supports: {A: pin, B: roller, D: {type: roller, direction: [-3, 4]}}
loads:
  - {moment: 30, at: A, direction: cw}
  - {distributed: 25, from: F, to: B}
  - {distributed: 25, from: C, to: E, per: projection}
  - {force: 15, at: E, direction: right}
hinges: [C]
tolerance: 0.002
expect: {D.R: 65.33, A.Ry: -6.93, B.Ry: 104.7, A.Rx: 24.2}
