title: Timber joist on a steel strip
length: 4
supports: {0: pin, 4: roller}
loads: [{distributed: q, from: 0, to: 4}]
section:
  - {name: steel, rectangle: [100 mm, 10 mm], at: [0, 5 mm], E: 200 GPa, allowable: 140 MPa}
  - {name: timber, rectangle: [100 mm, 200 mm], at: [0, 110 mm], E: 10 GPa, allowable: 8 MPa}
tolerance: 0.001
expect: {q.required: 4.645}
