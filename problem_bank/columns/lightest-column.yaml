title: The lightest HEA for a column
type: column
length: 5
ends: pinned-pinned
section: {profile: HEA}
E: 210 GPa
yield: 235 MPa
load: 400
safety: 2.5
expect: {profile.mass: 42.3}
