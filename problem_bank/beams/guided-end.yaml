# A guided support slides up and down, and takes a moment.
title: Beam with a guided end
points: {A: 0, B: 2, C: 5}
supports: {A: guided, C: roller}
loads:
  - {force: 12, at: B}
expect: {C.Ry: 12, A.Rm: -36, M.max: 36}
