# With `length`, `E` and `nu`, the changes of size follow.
title: Thin cylinder
type: vessel
units: {force: N, length: mm}
shape: cylinder
diameter: 800
thickness: 10
length: 3 m
pressure: 2 MPa
E: 200 GPa
nu: 0.3
expect: {sigma.hoop: 80, sigma.long: 40, diameter.change: 0.272, length.change: 0.24}
