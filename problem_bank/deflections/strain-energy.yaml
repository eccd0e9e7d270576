title: Strain energy of a simple beam
points: {A: 0, B: 2, C: 6}
supports: {A: pin, C: roller}
loads: [{force: 30, at: B}]
EI: 8000
find: [U, B.uy]
expect: {U: 0.2}
