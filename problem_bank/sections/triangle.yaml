# The greatest shear stress lies at half the height, not at the centroid.
title: Triangle
type: section
section: {shape: triangle, b: b, h: h}
forces: {Q: P}
expect: {Ix: b*h^3/36, tau.max: 3*P/(b*h)}
