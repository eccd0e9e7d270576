title: A tapered strip in tension
type: bar
units: {force: N, length: mm}
points: {A: 0, B: 1000}
members: [{span: A-B, E: 200 GPa, A: 600 - 0.3*x}]
supports: {A: fixed}
loads: [{force: 36 kN, at: B}]
find: [B.ux, sigma.max]
expect: {B.ux: 0.6*log(2), sigma.max: 120}
