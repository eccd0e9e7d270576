title: What a riveted splice may carry
type: joint
units: {force: N, length: mm}
force: P
fasteners: {count: 6, diameter: 18, planes: 2, per_row: 3}
plate: {thickness: 10, width: 180}
allowable: {tau: 90, bearing: 240, tension: 140}
expect: {P.required: 176.4 kN}
