# `assume` says that the hole is the smaller.
title: Rectangular box
type: section
section:
  - {rectangle: [b1, h1]}
  - {rectangle: [b2, h2], hole: true}
assume: [b2 < b1, h2 < h1]
expect: {Ix: (b1*h1^3 - b2*h2^3)/12, S.max: (b1*h1^2 - b2*h2^2)/8}
