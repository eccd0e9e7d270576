# The bars in `find` are cut first.
title: Pratt truss by sections
type: truss
points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 3], H: [12, 3]}
supports: {A: pin, E: roller}
loads:
  - {force: 20, at: B}
  - {force: 20, at: C}
  - {force: 20, at: D}
members: [A-B, B-C, C-D, D-E, F-G, G-H, A-F, H-E, B-F, C-G, D-H, F-C, H-C]
method: sections
find: [F-G.N, F-C.N, B-C.N]
expect: {F-G.N: -160/3, B-C.N: 40, F-C.N: 50/3}
