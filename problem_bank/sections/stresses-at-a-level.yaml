title: Stresses at the foot of a flange
points: {A: 0, B: 1.5, C: 4}
supports: {A: pin, C: roller}
loads: [{distributed: 6, from: A, to: C}]
section: {shape: T, h: 120 mm, b: 100 mm, t: 20 mm}
E: 200 GPa
probes: {K: {at: B, y: 100 mm}}
find: [K.sigma, K.strain, K.tau]
tolerance: 0.001
expect: {K.sigma: -42.19 MPa, K.tau: 1.688 MPa}
