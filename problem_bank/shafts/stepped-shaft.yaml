title: A stepped shaft under two torques
type: shaft
units: {force: N, length: mm}
points: {A: 0, B: 600, C: 1000}
G: 80 GPa
members:
  - {span: A-B, section: {shape: tube, d: 60, d_inner: 40}}
  - {span: B-C, section: {shape: circle, d: 40}}
supports: {A: fixed}
loads: [{torque: 2 kNm, at: B}, {torque: -0.6 kNm, at: C}]
expect: {A.Rt: -1.4 kNm, A-B.tau: 41.14, B-C.tau: 47.75, C.twist: -0.001653}
tolerance: 0.001
