title: Propped cantilever by superposition
points: {A: 0, B: L/2, C: L}
supports: {A: fixed, C: roller}
loads: [{force: P, at: B}, {distributed: q, from: A, to: C}]
method: superposition
find: [C.Ry, A.Ry, A.Rm]
expect: {C.Ry: 5*P/16 + 3*q*L/8}
