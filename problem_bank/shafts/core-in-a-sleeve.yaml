title: An aluminium core in a steel sleeve
type: shaft
units: {force: N, length: mm}
points: {A: 0, B: 800}
members:
  - {name: core, span: A-B, G: 27 GPa, section: {shape: circle, d: 40}}
  - {name: sleeve, span: A-B, G: 81 GPa, section: {shape: tube, d: 60, d_inner: 40}}
supports: {A: fixed}
loads: [{torque: 3 kNm, at: B}]
expect: {core.T: 227.5 Nm, sleeve.tau: 81.46, B.twist: 0.02682}
tolerance: 0.001
