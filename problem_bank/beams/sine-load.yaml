# A line load may be any expression in x.
title: Sinusoidal load
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {distributed: q0*sin(pi*x/L), from: A, to: B}
expect: {A.Ry: q0*L/pi, M.max: q0*L^2/pi^2}
