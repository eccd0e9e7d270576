# The greatest shear stress is 4/3 of the mean.
title: Solid circle
type: section
section: {shape: circle, d: d}
forces: {M: M0, Q: P}
expect: {Ix: pi*d^4/64, sigma.max: 32*M0/(pi*d^3), tau.max: 16*P/(3*pi*d^2)}
