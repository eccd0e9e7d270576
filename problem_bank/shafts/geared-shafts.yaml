title: Two shafts and a pair of gears
type: shaft
units: {force: N, length: mm}
points: {A: 0, B: 900, C: 900, D: 1500}
G: 77 GPa
members:
  - {span: A-B, section: {shape: circle, d: 40}}
  - {span: C-D, section: {shape: circle, d: 30}}
gears: {B: 120, C: 48}
supports: {A: fixed}
loads: [{torque: 250 Nm, at: D}]
find: [A-B.tau, C-D.tau, D.twist]
expect: {A-B.T: -625 Nm, A-B.tau: 49.74, D.twist: 0.09716}
tolerance: 0.001
