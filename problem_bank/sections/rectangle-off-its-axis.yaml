title: A rectangle about another axis
type: section
section: [{rectangle: [b, h], at: [0, c]}]
find: [Ix.origin]
expect: {Ix.origin: b*h^3/12 + b*h*c^2}
