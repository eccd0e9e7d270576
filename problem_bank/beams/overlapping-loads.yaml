# Line loads may overlap, and positions may stand in for names.
title: Overlapping loads on two overhangs
length: 10
supports: {2: pin, 8: roller}
loads:
  - {distributed: 4, from: 0, to: 10}
  - {distributed: 6, from: 2, to: 5}
expect: {B.Ry: 33.5, D.Ry: 24.5, M.min: -8}
