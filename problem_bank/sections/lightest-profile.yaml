title: Choosing a rolled beam
points: {A: 0, B: 3, C: 6}
supports: {A: pin, C: roller}
loads: [{distributed: 8, from: A, to: C}, {force: 20, at: B}]
E: 210 GPa
section: {profile: IPE}
allowable: {sigma: 160 MPa, tau: 90 MPa}
limit: L/300
expect: {profile.mass: 36.1}
