title: A pipe under pressure, tension and torque
type: vessel
units: {force: N, length: mm}
shape: cylinder
diameter: 300
thickness: 6
pressure: 2.4
forces: {N: 90 kN, T: 20 kNm}
expect: {sigma.hoop: 60, sigma.long: 45.6, principal.1: 77.0, principal.2: 28.61}
tolerance: 0.001
