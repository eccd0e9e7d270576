# The greatest stress is not where the moment is greatest.
title: Tapered cantilever in bending
points: {A: 0, B: 2}
supports: {B: fixed}
loads:
  - {force: 6, at: A}
section: {shape: rectangle, b: 0.05, h: 0.1 + 0.1*x}
expect: {sigma.max: 18 MPa, sigma.max.x: 1}
