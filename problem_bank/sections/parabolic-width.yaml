# A width may be any function of the height y.
title: Section of parabolic width
type: section
section: [{width: b*(1 - y^2/h^2), from: 0, to: h}]
expect: {area: 2*b*h/3, centroid.y: 3*h/8, Ix: 19*b*h^3/480}
