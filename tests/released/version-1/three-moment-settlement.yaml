# In a member, EI means the one at the top of the file.
title: Continuous beam with a settlement
points: {A: 0, B: 4, C: 10, D: 16}
supports: {A: pin, B: {type: roller, settlement: 10 mm}, C: roller, D: roller}
EI: 48000
members: [A-B, {span: B-C, EI: 3*EI}, {span: C-D, EI: 2*EI}]
method: three-moment
tolerance: 0.0001
expect: {B-C.M.start: 111.72, B-C.M.end: -70.344}
