title: The diameter of a strut
type: column
units: {force: N, length: mm}
length: 1800
ends: fixed-fixed
section: {shape: circle, d: d}
E: 200 GPa
yield: 250
load: 60 kN
safety: 3
expect: {d.required: 35.02}
tolerance: 0.0005
