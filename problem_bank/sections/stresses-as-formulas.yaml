title: Stresses along and across a simple beam
length: L
supports: {0: pin, L: roller}
loads: [{distributed: q, from: 0, to: L}]
section: {shape: rectangle, b: b, h: h}
E: E
find: [sigma.function, strain.function, S.function, tau.function, sigma.max, tau.max]
expect: {sigma.max: 3*q*L^2/(4*b*h^2), tau.max: 3*q*L/(4*b*h)}
