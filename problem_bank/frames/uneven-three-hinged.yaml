# With the feet at two levels, two equations are solved together.
title: Three-hinged frame on a slope
points: {A: [0, 0], B: [0, 5], C: [3, 5], D: [6, 5], E: [6, 2]}
supports: {A: pin, E: pin}
loads:
  - {distributed: 8, from: B, to: D}
hinges: [C]
expect: {A.Rx: 9, A.Ry: 27, E.Ry: 21}
