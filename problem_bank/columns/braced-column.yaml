title: A column braced about its weak axis
type: column
length: 6
ends: pinned-pinned
about: {y: {length: 3}}
section: {shape: rectangle, b: 60 mm, h: 100 mm}
E: 70 GPa
yield: 240 MPa
safety: 2.5
expect: {P.cr.x: 95.95, P.cr.y: 138.17, slenderness: 207.85, P.allow: 38.38}
tolerance: 0.0001
