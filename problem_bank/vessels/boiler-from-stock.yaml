title: Riveted boiler from stock plates
type: vessel
units: {force: N, length: mm}
shape: cylinder
ends: hemispherical
diameter: 1000
pressure: 2
design: {strength: 385, compression: 665, shear: 308, safety: 5, efficiency: 0.7, plates: [10, 12, 16, 20, 25]}
rivets: {diameter: 20, shear: 100, planes: 2, rows: 2, pitch: 100}
expect: {t.stock: 20, sigma.hoop: 50, rivet.bearing: 53200, t.cover: 12.5}
