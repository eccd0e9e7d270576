title: Stresses from a delta rosette
type: stress
units: {force: N, length: mm}
rosette: {0: 600e-6, 60: 150e-6, 120: -300e-6}
E: 200 GPa
nu: 0.3
expect: {strain.xx: 0.0006, strain.yy: -0.0003}
