title: Rigid beam hung on two wires
points: {A: [0, 0], B: [1, 0], C: [3, 0], D: [0, 2], F: [3, 2]}
members:
  - {span: A-C, EI: rigid}
  - {span: A-D, type: bar, E: 200 GPa, section: {shape: circle, d: 10 mm}}
  - {span: C-F, type: bar, E: 100 GPa, section: {shape: circle, d: 10 mm}}
supports: {D: pin, F: pin}
loads: [{force: 12, at: B}]
find: [A-D.elongation, C-F.elongation, B.uy]
expect: {B.uy: -0.0032/pi}
