# The post is a zero-force member.
title: King-post truss
type: truss
points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
supports: {A: pin, C: roller}
loads:
  - {force: 30, at: D}
  - {force: 8, at: D, direction: right}
members: [A-B, B-C, A-D, D-C, B-D]
expect: {A-B.N: 24, A-D.N: -20, D-C.N: -30, B-D.N: 0}
