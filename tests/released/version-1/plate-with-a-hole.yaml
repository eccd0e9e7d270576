# A hole counts as negative area.
title: Rounded plate with a hole
type: section
units: {force: N, length: mm}
section:
  - {rectangle: [80, 100], at: [0, 50]}
  - {half_circle: 80, at: [0, 100], facing: up}
  - {circle: 40, at: [0, 100], hole: true}
forces: {M: 5 kNm, N: -60 kN}
expect: {area: 8000 + 400*pi}
