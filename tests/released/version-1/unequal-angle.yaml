# With Ixy not zero, the general bending formula is used.
title: Unequal angle
type: section
units: {force: N, length: mm}
section: {shape: angle, b: 80, h: 120, t: 10}
forces: {M: 3 kNm}
expect: {area: 1900, centroid.x: 375/19, centroid.y: 755/19, Ixy: -18480000/19}
