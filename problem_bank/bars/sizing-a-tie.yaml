title: Sizing a tie for stress and stretch
type: bar
points: {A: 0, B: 4}
E: 200 GPa
section: {shape: circle, d: d}
supports: {A: fixed}
loads: [{force: 50, at: B}]
allowable: {sigma: 160 MPa, elongation: 2 mm}
tolerance: 0.001
expect: {d.required: 25.23 mm}
