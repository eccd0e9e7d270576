title: Stepped bar with three loads
type: bar
points: {A: 0, B: 0.6, C: 1, D: 1.5}
members:
  - {span: A-B, E: 200 GPa, section: {shape: circle, d: 30 mm}}
  - {span: B-D, E: 70 GPa, A: 400 mm^2}
supports: {A: fixed}
loads:
  - {force: 50, at: B, direction: right}
  - {force: 42, at: C, direction: left}
  - {force: 14, at: D, direction: right}
expect: {A.Rx: -22, B-C.sigma: -70 MPa, C-D.elongation: 0.25 mm}
