title: Rolled beam with a cover plate
type: section
units: {force: N, length: mm}
section:
  - {profile: HEA 200, at: [0, 0]}
  - {name: plate, rectangle: [240, 12], at: [100, 196]}
forces: {Q: 90 kN}
seam: {holds: plate, capacity: 50 kN}
tolerance: 0.001
expect: {seam.flow: 304.04, seam.spacing: 164.45}
