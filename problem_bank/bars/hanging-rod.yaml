title: A rod under its own weight
type: bar
upright: true
points: {A: 0, B: L}
E: E
A: A
supports: {B: fixed}
loads: [{self_weight: gamma}, {force: P, at: A, direction: down}]
expect: {A.ux: -P*L/(E*A) - gamma*L^2/(2*E), sigma.max: P/A + gamma*L}
