title: Cantilever with a spring joint
points: {A: 0, B: 2, C: 3}
supports: {A: fixed}
hinges: [{at: B, k_rot: 2000}]
loads: [{force: 10, at: C}]
EI: 9000
find: [C.uy]
expect: {C.uy: -0.015}
