title: A column fixed at its foot and pinned at its top
type: column
length: L
ends: fixed-pinned
expect: {P.cr: 20.19*E*I/L^2}
tolerance: 0.0001
