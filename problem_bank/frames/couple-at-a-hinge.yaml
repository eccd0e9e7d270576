# A couple on a hinge must say which member it turns.
title: Couple beside a hinge
points: {A: 0, B: 3, C: 7}
supports: {A: fixed, C: roller}
loads:
  - {moment: 20, at: B, direction: cw, member: B-C}
  - {force: 8, at: 1.5}
hinges: [B]
method: hinge-equations
expect: {C.Ry: 5, A.Ry: 3, A.Rm: -3}
