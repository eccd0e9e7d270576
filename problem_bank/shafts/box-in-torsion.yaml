title: A thin box in torsion
type: shaft
units: {force: N, length: mm}
points: {A: 0, B: 2000}
G: 26 GPa
section: {shape: box, b: 100, h: 60, tf: 4, tw: 5}
supports: {A: fixed}
loads: [{torque: 1.5 kNm, at: B}]
expect: {tau.max: 35.24, A-B.J: 1619593, B.twist: 0.07124}
tolerance: 0.001
