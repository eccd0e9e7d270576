# The mean rise compresses the beam, and the difference bends it.
title: Fixed beam under a temperature change
points: {A: 0, B: 6}
supports: {A: fixed, B: fixed}
loads:
  - {temperature: {top: 10, bottom: 30}, depth: 0.4, alpha: 1e-5}
EI: 40000
EA: 1500000
method: force
expect: {A-B.N.start: -300, A-B.M.start: -20}
