# A pin with `k_rot` is partly fixed.
title: Beam with an elastic end
points: {A: 0, B: 6}
supports: {A: {type: pin, k_rot: 10000}, B: roller}
loads:
  - {distributed: 8, from: A, to: B}
EI: 20000
method: unit-displacement
expect: {A.Rm: 18, B.Ry: 21}
