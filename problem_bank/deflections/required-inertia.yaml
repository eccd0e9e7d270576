# With I left open, `limit` gives the I required.
title: Choosing a beam for stiffness
points: {A: 0, B: 5}
supports: {A: pin, B: roller}
loads:
  - {distributed: 8, from: A, to: B}
E: 200 GPa
limit: L/300
method: integration
find: [uy.min]
expect: {I.required: 1953.125 cm^4}
