# EI may vary with x.
title: Tapered cantilever
points: {A: 0, B: L}
supports: {B: fixed}
loads:
  - {force: P, at: A}
EI: EI*(1 + x/L)^3
method: unit-load
find: [A.uy]
expect: {A.uy: -P*L^3*(log(2) - 5/8)/EI}
