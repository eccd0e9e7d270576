# From the standard table.
title: Simple beam with a couple at one end
points: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {moment: M0, at: B, direction: ccw}
method: moment-area
find: [A.rz, B.rz]
expect: {A.rz: -M0*L/(6*EI), B.rz: M0*L/(3*EI), uy.min: -M0*L^2/(9*sqrt(3)*EI)}
