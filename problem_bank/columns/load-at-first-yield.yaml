title: The allowable eccentric load
type: column
units: {force: kip, length: in}
length: 15 ft
ends: pinned-pinned
section: {shape: box, b: 6, h: 6, t: 0.5}
E: 29000
yield: 36
eccentricity: 1.5
safety: 2
find: [P.allow]
expect: {P.allow: 81.53}
tolerance: 0.001
