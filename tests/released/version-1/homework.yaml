# Try: stepsolver sheet homework --variants 30 --seed 7
type: sheet
title: Homework 3
course: Strength of Materials
date: Due in week 6
instructions: Show your working, and give results to three significant digits.
problems:
  - marks: 10
    problem:                  # a problem written out; `file:` and `bank:` name one instead
      title: Beam with an overhang
      points: {A: 0, B: L, C: L + a}
      supports: {A: pin, B: roller}
      loads:
        - {distributed: q, from: A, to: B}
        - {force: P, at: C}
      vary:                   # each variant gets one value for each symbol
        L: {from: 4, to: 8, step: 0.5}
        a: [1, 1.5, 2]
        q: {from: 6, to: 20, step: 2}
        P: [10, 15, 20, 25]
      require: [A.Ry > 0]     # variants that fail this are passed over
  - marks: 6
    problem:
      type: section
      title: T-section
      units: {force: N, length: mm}
      section: {shape: T, b: b, h: h, tf: 20, tw: 10}
      forces: {M: K kNm}
      vary: {b: [80, 100, 120], h: [120, 140, 160], K: [4, 5, 6, 8]}
