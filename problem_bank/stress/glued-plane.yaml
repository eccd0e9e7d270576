title: Stresses on a glue line
type: stress
units: {force: N, length: mm}
stress: {xx: 6, yy: -2, xy: -3}
planes: {K: 30}
find: [K.sigma, K.tau]
expect: {K.sigma: 4 - 3*sqrt(3)/2, K.tau: -2*sqrt(3) - 3/2}
