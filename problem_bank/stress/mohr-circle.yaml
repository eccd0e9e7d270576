title: Principal stresses by Mohr's circle
type: stress
units: {force: N, length: mm}
stress: {xx: 90, yy: -30, xy: 45}
expect: {principal.1: 105, principal.2: -45, tau.inplane: 75}
