title: How many bolts
type: joint
units: {force: kip, length: in}
force: 50
fasteners: {count: n, diameter: 0.75, planes: 1}
plate: {thickness: 0.5}
allowable: {tau: 17, bearing: 48}
expect: {count: 7}
