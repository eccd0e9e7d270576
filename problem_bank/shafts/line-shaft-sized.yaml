title: The diameter of a line shaft
type: shaft
units: {force: N, length: mm}
points: {A: 0, B: 1200, C: 2000}
G: 80 GPa
section: {shape: circle, d: d}
speed: 300 rpm
loads: [{power: 50 kW, at: A}, {power: -30 kW, at: B}, {power: -20 kW, at: C}]
allowable: {tau: 50 MPa, twist: 2 deg}
expect: {d.required: 54.53}
tolerance: 0.001
