# Springs add their own term.
title: Beam on two springs
points: {A: 0, B: 1, C: 3}
supports: {A: {type: spring, k: 45}, C: {type: spring, k: 45}}
loads:
  - {force: 3, at: B}
EI: 937.5
method: unit-load
find: [B.uy]
tolerance: 0.001
expect: {B.uy: -0.03846}
