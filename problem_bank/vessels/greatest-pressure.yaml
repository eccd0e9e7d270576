title: What a gas holder may hold
type: vessel
units: {force: N, length: mm}
shape: sphere
diameter: 3 m
thickness: 15
pressure: p
design: {strength: 360, safety: 3, efficiency: 0.85}
expect: {p.required: 2.04}
