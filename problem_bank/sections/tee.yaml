# Parts are placed by their centres.
title: T-section with its stresses
type: section
units: {force: N, length: mm}
section:
  - {rectangle: [20, 100], at: [0, 50]}
  - {rectangle: [100, 20], at: [0, 110]}
forces: {M: 8 kNm, Q: 20 kN}
expect: {centroid.y: 80, Ix: 16000000/3, sigma.top: -60, sigma.bottom: 120, tau.max: 12}
