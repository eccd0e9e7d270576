title: Principal stresses in a web
length: 4
supports: {0: pin, 4: roller}
loads: [{force: 120, at: 2}]
section: {shape: I, b: 160 mm, h: 300 mm, tf: 15 mm, tw: 10 mm}
probes: {K: {at: 1.5, y: 60 mm}}
find: [K.principal.1, K.principal.2, K.principal.angle]
expect: {K.sigma: 71.08 MPa, K.tau: 20.67 MPa, K.principal.1: 76.65 MPa}
tolerance: 0.001
