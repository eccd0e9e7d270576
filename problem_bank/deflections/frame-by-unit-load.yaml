title: Sway and rotations of a frame
points: {A: [0, 0], B: [0, 5], C: [2.5, 5], D: [2.5, 0]}
supports: {A: pin, D: roller}
loads: [{force: 5, at: B, direction: right}]
method: unit-load
style: {integrals: antiderivatives}
find: [B.ux, B.rz, C.rz]
expect: {B.ux: 937.5/(3*EI), B.rz: -62.5/(3*EI), C.rz: 31.25/(3*EI)}
