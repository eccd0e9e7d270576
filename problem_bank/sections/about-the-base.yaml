title: Plate with a rounded corner, about its base
type: section
units: {force: N, length: mm}
section:
  - {rectangle: [60, 40], at: [30, 20]}
  - {quarter_circle: 40, at: [60, 0], facing: [1, 1]}
find: [Ix.origin, J, radius.x]
expect: {Ix.origin: 1280000 + 160000*pi}
