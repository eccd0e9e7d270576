title: The diameter of a shaft, by von Mises
type: section
units: {force: N, length: mm}
section: {shape: circle, d: d}
forces: {M: 1.6 kNm, T: 2 kNm}
allowable: {von_mises: 140 MPa}
expect: {d.required: 55.56}
tolerance: 0.001
