title: Tip of an overhang by superposition
points: {A: 0, B: 6, C: 8}
supports: {A: pin, B: roller}
loads: [{distributed: 10, from: A, to: B}, {force: 20, at: C}]
E: 200 GPa
I: 6000 cm^4
method: superposition
find: [C.uy]
expect: {C.uy: -1/360}
