title: Pipe with a helical seam
type: vessel
units: {force: N, length: mm}
shape: cylinder
outer_diameter: 820
thickness: 10
pressure: 2 MPa
seam_angle: 30
expect: {seam.sigma: 70, seam.tau: 10*sqrt(3)}
