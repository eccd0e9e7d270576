title: Purlin bent about two axes
type: section
units: {force: N, length: mm}
section: {shape: rectangle, b: 100, h: 200}
forces: {M: 6 kNm, My: 2 kNm}
tolerance: 0.001
expect: {sigma.max: 15, sigma.min: -15, neutral.angle: 53.13}
