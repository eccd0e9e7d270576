# The other route: from q to Q to M, with a condition for each constant.
title: Internal forces by integration
points: {A: 0, B: 4, C: 6}
supports: {A: pin, C: roller}
loads:
  - {distributed: 9, from: A, to: B}
  - {force: 6, at: B}
method: load-integration
expect: {A.Ry: 26, C.Ry: 16, A-B.M.end: 32}
