# `members` is needed where the points are no simple chain.
title: Column with two arms
points: {A: [0, 0], B: [0, 4], C: [-2, 4], D: [3, 4]}
supports: {A: fixed}
loads:
  - {force: 6, at: C}
  - {distributed: 4, from: B, to: D}
members: [A-B, C-B, B-D]
expect: {A.Ry: 18, A.Rm: 6, B-D.M.start: -18}
