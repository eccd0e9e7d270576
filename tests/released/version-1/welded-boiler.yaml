# The plate is checked against strength and against the boiler table.
title: Welded boiler
type: vessel
units: {force: N, length: mm}
shape: cylinder
diameter: 1 m
length: 2.5 m
ends: hemispherical
pressure: 2 MPa
thickness: 15
design: {strength: 385, safety: 5}
weld: {cover: 10, allowable: 100}
tolerance: 0.001
expect: {t.required: 12.99, t.code: 8, weld.stress: 70.71}
