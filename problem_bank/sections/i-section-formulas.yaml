title: Shear stress over an I-section, as formulas
type: section
units: {force: N, length: mm}
section: {shape: I, h: 200, b: 100, tf: 20, tw: 10}
forces: {Q: 50 kN}
find: [S.function, tau.function, tau.max]
tolerance: 0.001
expect: {tau.max: 29.49}
