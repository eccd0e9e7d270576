# A named shape, with a verdict.
title: I-section
type: section
units: {force: N, length: mm}
section: {shape: I, h: 300, b: 150, tf: 10, tw: 8}
forces: {M: 60 kNm, Q: 90 kN}
allowable: {sigma: 160 MPa, tau: 100 MPa}
expect: {area: 5240, Ix: (150*300^3 - 142*280^3)/12, S.max: 295900}
