title: A post under an eccentric load
type: column
units: {force: N, length: mm}
length: 2500
ends: fixed-free
section: {shape: tube, d: 140, t: 8}
E: 200 GPa
load: 150 kN
eccentricity: 25
expect: {deflection: 11.03, sigma.secant: 97.38}
tolerance: 0.001
