title: Steel and concrete side by side
type: bar
upright: true
points: {A: 0, B: 2.5}
members:
  - {name: concrete, span: A-B, E: 25 GPa, A: 60000 mm^2}
  - {name: steel, span: A-B, E: 200 GPa, A: 2500 mm^2}
supports: {A: fixed}
loads: [{force: 800, at: B, direction: down}]
expect: {steel.N: -200, concrete.sigma: -10 MPa, B.ux: -1 mm}
