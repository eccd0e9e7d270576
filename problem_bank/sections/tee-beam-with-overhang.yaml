# In an unsymmetrical section, the smaller moment may govern.
title: T-beam under sagging and hogging
points: {A: 0, B: 4, C: 5}
supports: {A: pin, B: roller}
loads:
  - {distributed: 5, from: A, to: C}
  - {force: 3, at: C}
section: {shape: T, b: 100 mm, h: 120 mm, tf: 20 mm, tw: 20 mm}
allowable: {tension: 120 MPa, compression: 90 MPa}
tolerance: 0.001
expect: {sigma.max: 111.6 MPa, sigma.min: -82.5 MPa}
