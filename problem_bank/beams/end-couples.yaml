# Couples alone give a constant shear force.
title: Couples at both ends
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {moment: 2*M0, at: A, direction: cw}
  - {moment: M0, at: B, direction: cw}
expect: {A.Ry: -3*M0/L, M.max: 2*M0, M.min: -M0}
