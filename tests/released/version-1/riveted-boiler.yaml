# The joint efficiency raises the thickness required.
title: Riveted boiler
type: vessel
units: {force: N, length: mm}
shape: cylinder
diameter: 1000
pressure: 2
thickness: 20
design: {strength: 385, safety: 5, efficiency: 0.7}
rivets: {diameter: 20, shear: 100, bearing: 300, planes: 2, pitch: 60}
tolerance: 0.001
expect: {t.required: 18.55, rivet.bearing: 120 kN, rivet.shear: 62.83 kN, rivet.pitch.max: 62.83}
