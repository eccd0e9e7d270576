# A diagram may be an expression in x.
title: Loads from a cubic moment
type: inverse
points: {A: 0, B: 6}
M: {A-B: 12*x - x^3/3}
expect: {A.Fy: 12, B.Fy: 24, A-B.qy.end: -12}
