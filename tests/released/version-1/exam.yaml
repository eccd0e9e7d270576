# Try: stepsolver sheet exam --roster students.csv, or --variants 4 --export moodle
type: sheet
title: Final examination
course: Strength of Materials II
date: 90 minutes
instructions: Answer all problems in the room given. A calculator is allowed.
space: 7 cm                   # room to work under each problem
problems:
  - marks: 12
    method: three-moment
    problem:
      title: Continuous beam
      points: {A: 0, B: a, C: a + b}
      supports: {A: pin, B: roller, C: roller}
      loads: [{distributed: q, from: A, to: C}]
      vary: {a: [4, 5, 6], b: [3, 4, 5, 6], q: [8, 10, 12, 15]}
      require: [a != b]
  - marks: 10
    problem:
      type: truss
      title: Roof truss
      points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, h]}
      members: [A-B, B-C, A-D, D-C, B-D]
      supports: {A: pin, C: roller}
      loads: [{force: P, at: B}, {force: H, at: D, direction: right}]
      vary: {h: [2, 3], P: [20, 30, 40], H: [6, 8, 12]}
  - marks: 8
    problem:
      type: vessel
      title: Air receiver
      units: {force: N, length: mm}
      shape: cylinder
      diameter: d
      thickness: t
      pressure: p
      vary: {d: [600, 800, 1000], t: [8, 10, 12], p: [1.2, 1.6, 2]}
      require: [sigma.hoop < 110 MPa]
