title: An I-section in symbols
type: section
section:
  - {rectangle: [b, t], at: [0, -(h + t)/2]}
  - {rectangle: [w, h], at: [0, 0]}
  - {rectangle: [b, t], at: [0, (h + t)/2]}
assume: [w < b]
find: [Ix, S.function]
expect: {Ix: w*h^3/12 + b*t^3/6 + b*t*(h + t)^2/2}
