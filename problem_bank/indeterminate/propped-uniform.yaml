# Reactions and constants are solved together.
title: Propped cantilever by integration
points: {A: 0, B: L}
supports: {A: fixed, B: roller}
loads:
  - {distributed: q0, from: A, to: B}
method: integration
expect: {B.Ry: 3*q0*L/8, M.max: 9*q0*L^2/128}
