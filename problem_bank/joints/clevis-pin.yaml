title: Sizing the pin of a clevis
type: joint
units: {force: N, length: mm}
force: 45 kN
fasteners: {diameter: d, planes: 2}
plate: {thickness: 15}
allowable: {tau: 80, bearing: 150}
expect: {d.required: 20}
