title: Forces in the pins of a three-hinged frame
points: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], F: [6, 0]}
supports: {A: pin, F: pin}
hinges: [C]
loads: [{distributed: 16, from: B, to: C}]
find: [A.R, F.R, C.hinge]
expect: {F.R: 15, C.hinge: 15}
