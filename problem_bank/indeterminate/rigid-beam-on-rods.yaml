title: Rigid beam on a pin and two rods
points: {A: [0, 0], B: [1, 0], C: [2, 0], D: [3, 0], F: [1, 1.5], G: [2, 1.5]}
members:
  - {span: A-D, EI: rigid}
  - {span: B-F, type: bar}
  - {span: C-G, type: bar}
supports: {A: pin, F: pin, G: pin}
E: 200 GPa
A: 300 mm^2
loads: [{force: 30, at: D}]
find: [B-F.sigma, C-G.sigma, C-G.elongation]
expect: {B-F.sigma: 60 MPa, C-G.sigma: 120 MPa, C-G.elongation: 0.9 mm}
