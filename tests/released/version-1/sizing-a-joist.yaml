# With one size left open, `allowable` solves for it.
title: Sizing a timber joist
points: {A: 0, B: 4}
supports: {A: pin, B: roller}
loads:
  - {distributed: 5, from: A, to: B}
section: {shape: rectangle, b: b, h: 2*b}
allowable: {sigma: 15 MPa, tau: 1.2 MPa, find: b}
expect: {b.required: 100 mm}
