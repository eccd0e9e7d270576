# In symbols.
title: Thin sphere
type: vessel
shape: sphere
diameter: 2*r
thickness: t
pressure: p
E: E
nu: nu
expect: {sigma.hoop: p*r/(2*t), diameter.change: p*r^2*(1 - nu)/(E*t)}
