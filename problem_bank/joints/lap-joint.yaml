title: Bolted lap joint
type: joint
units: {force: N, length: mm}
force: 72 kN
fasteners: {count: 4, diameter: 20, planes: 1, per_row: 2}
plate: {thickness: 12, width: 140}
expect: {tau: 180/pi, sigma.bearing: 75, sigma.net: 60}
