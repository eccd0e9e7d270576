title: Two equal spans, by their symmetry
points: {A: 0, B: L, C: 2*L}
supports: {A: pin, B: roller, C: roller}
loads: [{distributed: w, from: A, to: C}]
method: moment-area
find: [A.Ry, B.Ry, C.Ry]
expect: {B.Ry: 5*w*L/4, A.Ry: 3*w*L/8}
