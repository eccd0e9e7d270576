title: Safety against yield
type: stress
units: {force: N, length: mm}
stress: {xx: 50, yy: 130, xy: -30}
yield: 280
expect: {tau.max: 70, safety.tresca: 2}
