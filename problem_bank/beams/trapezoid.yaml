# A trapezoid is a rectangle and a triangle.
title: Trapezoidal load
points: {A: 0, B: 3, C: 6, D: 10}
supports: {A: pin, D: roller}
loads:
  - {distributed: [20, 50], from: B, to: C}
tolerance: 0.0005
expect: {A.Ry: 55.5, D.Ry: 49.5, M.max: 224.4, M.max.x: 4.886}
