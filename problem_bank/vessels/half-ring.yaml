title: Hoop stress from the half ring
type: vessel
shape: cylinder
radius: r
thickness: t
pressure: p
method: half-ring
find: [sigma.hoop, sigma.long]
expect: {sigma.hoop: p*r/t}
