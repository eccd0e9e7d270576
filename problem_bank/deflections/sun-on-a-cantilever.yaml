# A determinate beam bends with the temperature, free of stress.
title: Cantilever warmed from above
points: {A: 0, B: 4}
supports: {A: fixed}
loads:
  - {temperature: {top: 30, bottom: 10}, depth: 0.4, alpha: 1.2e-5}
method: unit-load
find: [B.uy]
expect: {B.uy: -4.8 mm}
