title: Stiffness coefficients of a cantilever
points: {A: 0, B: L}
supports: {A: fixed}
loads: [{force: P, at: B}]
method: unit-displacement
find: [B.uy, B.rz]
expect: {B.uy: -P*L^3/(3*EI), B.rz: -P*L^2/(2*EI)}
