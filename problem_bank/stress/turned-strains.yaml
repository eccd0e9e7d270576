title: Strains in a turned direction
type: stress
strain: {xx: 350e-6, yy: -250e-6, xy: 800e-6}
planes: {K: 45}
expect: {K.strain: 450e-6, strain.1: 550e-6}
