# `per: projection` spreads a load over the horizontal metre, as for snow.
title: Slanting beam
points: {A: [0, 0], C: [4, 3], B: [8, 6]}
supports: {A: pin, B: roller}
loads:
  - {force: 35, at: C, direction: 135}
  - {moment: 22, at: C, direction: cw}
  - {distributed: 18, from: C, to: B, per: projection}
tolerance: 0.002
expect: {A.Ry: 12.16, B.Ry: 35.09, C-B.Q.end: -28.07, M.max: 34.21, M.max.x: 6.051}
