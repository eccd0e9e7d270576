title: A shaft between two walls
type: shaft
points: {A: 0, B: L, C: 3*L}
GJ: GJ
members: [A-B, B-C]
supports: {A: fixed, C: fixed}
loads: [{torque: T_0, at: B}]
expect: {A.Rt: -2*T_0/3, C.Rt: -T_0/3, B.twist: 2*T_0*L/(3*G*J)}
