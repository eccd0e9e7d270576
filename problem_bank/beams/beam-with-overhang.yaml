# x points right and y up. Plain numbers are in the units below; any value may carry its own, as in 500 N.
title: Beam with an overhang
units: {force: kN, length: m}
points: {A: 0, B: 6, C: 8}            # names and positions, from left to right
supports: {A: pin, B: roller}         # also: fixed, guided, {type: spring, k: 100}
loads:
  - {distributed: 10, from: A, to: B} # [10, 20] would make it a trapezoid
  - {force: 15, at: C}                # direction: down is the default
  - {moment: 12, at: A, direction: ccw}
# For deflections, add:  EI: 20000  and  find: [C.uy]
expect: {A.Ry: 27, B.Ry: 48, M.max: 24.45, M.max.x: 2.7, M.min: -30}
