title: The foot of a signpost
type: section
units: {force: N, length: mm}
section: {shape: tube, d: 120, t: 10}
forces: {N: -6 kN, M: -5 kNm, Q: -2.5 kN, T: 3 kNm}
probes: {H: {x: 60, y: 120}, K: {x: 120, y: 60}}
find: [H.principal.1, H.principal.2, K.sigma, K.tau]
expect: {H.sigma: 55.19, H.tau: 17.08, K.tau: 18.52, H.principal.1: 60.05}
tolerance: 0.001
