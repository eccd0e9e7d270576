title: Checking the joint of a hanger
type: joint
force: 60
fasteners: {count: 2, diameter: 16 mm, planes: 2}
plate: {thickness: 8 mm, width: 70 mm}
allowable: {tau: 100 MPa, bearing: 250 MPa, tension: 150 MPa}
expect: {stress.ratio: 15/16}
