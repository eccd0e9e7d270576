# Try: stepsolver sheet midterm --roster class.csv --seed 7
# and then: stepsolver check midterm submissions --roster class.csv --seed 7
type: sheet
title: Mid-term examination
course: Strength of Materials I
date: 60 minutes
instructions: Type your working into one text file. Start each problem with a line such as "Problem 1".
logo: midterm-logo.png        # images lie beside the sheet
problems:
  - problem:
      title: Beam with an overhang
      points: {A: 0, B: L, C: L + a}
      supports: {A: pin, B: roller}
      loads: [{distributed: q, from: A, to: B}, {force: P, at: C}]
      EI: 8000
      vary: {L: {from: 4, to: 7, step: 0.5}, a: [1, 1.5, 2], q: {from: 8, to: 20, step: 2}, P: [10, 15, 20]}
      require: [A.Ry > 0]
    method: macaulay
    parts:
      - {text: Find the reactions., find: [A.Ry, B.Ry], marks: 3}
      - {text: 'Draw the diagrams, and find the greatest sagging moment $M_{\max}$.', find: [M.max], marks: 5}
      - {text: 'Find the deflection of $C$, where the force of {P} kN acts.', find: [C.uy], marks: 4}
  - problem:
      type: section
      title: T-section
      units: {force: N, length: mm}
      section: {shape: T, b: b, h: h, tf: 20, tw: 10}
      forces: {M: K kNm}
      vary: {b: [80, 100, 120], h: [120, 140, 160], K: [4, 5, 6, 8]}
    parts:
      - {text: Locate the centroid., find: [centroid.y], marks: 2}
      - {find: [Ix], marks: 2}  # with no text, it is worded for you
      - {text: Find the stresses in the top and the bottom fibre., find: [sigma.top, sigma.bottom], marks: 2}
      - text: The material is weaker in tension than in compression. Would you turn the section over?
        answer: Yes. The fibre in tension should be the one nearer the centroid, which is the flange.
        marks: 1
  - title: Simple bending     # a theory question has no problem
    marks: 3
    image: midterm-bending.png
    text: |
      The sketch shows a short length of a beam, bent to the radius $R$.

      State the assumptions of simple bending, and show that the stress at the depth $y$ under the neutral axis is
      $$\sigma = \frac{E y}{R}.$$
    answer: |
      Plane sections stay plane and normal to the axis. The material obeys Hooke's law, with one $E$ in tension and
      compression.

      A fibre at $y$ had the length $R\,\theta$ and now has $(R + y)\,\theta$, so $\varepsilon = y/R$ and $\sigma = E\varepsilon$.
