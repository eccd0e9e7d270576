title: A shaft in bending and torsion
type: section
units: {force: N, length: mm}
section: {shape: circle, d: 50}
forces: {M: 900 Nm, T: 1.2 kNm}
expect: {K.sigma: 73.34, K.tau: 48.89, K.principal.1: 97.78, K.von_mises: 112.0}
tolerance: 0.001
