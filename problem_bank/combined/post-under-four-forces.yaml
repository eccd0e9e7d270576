title: A rectangular post under combined loads
type: section
units: {force: N, length: mm}
section: {shape: rectangle, b: 60, h: 100}
forces: {N: -30 kN, M: 4 kNm, My: 1.2 kNm, Q: 18 kN, Qx: 9 kN}
probes: {K: {x: 60, y: 25}}
expect: {K.sigma: 35, K.tau: 3.375, K.principal.2: -0.3225}
tolerance: 0.001
