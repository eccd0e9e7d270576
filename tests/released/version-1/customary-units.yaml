# US units and the American notation.
title: Floor beam in kips and feet
units: {force: kip, length: ft}
style: {notation: american, paper: letter}
points: {A: 0, B: 8, C: 20}
supports: {A: pin, C: roller}
loads:
  - {distributed: 500 lb/ft, from: A, to: C}
  - {force: 6, at: B}
expect: {A.Ry: 8.6, C.Ry: 7.4, M.max: 52.8}
