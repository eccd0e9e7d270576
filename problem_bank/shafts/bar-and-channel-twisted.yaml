title: A flat bar and a channel in torsion
type: shaft
units: {force: N, length: mm}
points: {A: 0, B: 500, C: 900}
G: 80 GPa
members:
  - {span: A-B, section: {shape: channel, b: 50, h: 100, tf: 8, tw: 6}}
  - {span: B-C, section: {shape: rectangle, b: 15, h: 30}}
supports: {A: fixed}
loads: [{torque: 100 Nm, at: C}]
expect: {A-B.tau: 34.61, B-C.tau: 60.25, C.twist: 0.04863}
tolerance: 0.001
