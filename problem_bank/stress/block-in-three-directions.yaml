title: A block loaded in three directions
type: stress
units: {force: N, length: mm}
stress: {xx: 80, yy: -40, zz: 20}
E: 70 GPa
nu: 0.35
find: [strain.xx, strain.yy, strain.zz, strain.volume]
expect: {strain.xx: 87/70000, strain.volume: 18/70000}
