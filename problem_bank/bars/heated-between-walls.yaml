title: Two bars heated between walls
type: bar
units: {force: N, length: mm}
points: {A: 0, B: 400, C: 700}
members:
  - {name: steel, span: A-B, E: 200 GPa, A: 500, alpha: 12e-6}
  - {name: brass, span: B-C, E: 100 GPa, A: 750, alpha: 20e-6}
supports: {A: fixed, C: {type: fixed, gap: 0.2}}
loads: [{temperature: 50}]
find: [steel.sigma, brass.sigma, B.ux]
expect: {steel.sigma: -85, B.ux: 0.07}
