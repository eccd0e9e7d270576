# A settlement is downward.
title: Fixed beam with a sinking end
points: {A: 0, B: L}
supports: {A: fixed, B: {type: fixed, settlement: Delta}}
method: moment-area
expect: {A.Ry: 12*EI*Delta/L^3, B.Rm: 6*EI*Delta/L^2}
