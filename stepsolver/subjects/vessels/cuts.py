"""The two ways to the force with which the pressure pushes one half of a cylinder from the other."""

from __future__ import annotations

import sympy as sp

from stepsolver.algebra.exact import PI, applied, exact
from stepsolver.steps.formula import Integral, times
from stepsolver.subjects.vessels.shell import Cut, Shell


def on_the_diameter(shell: Shell) -> Cut:
    """The half with its fluid, on a unit length: σ·2t = p·2r."""
    return Cut("hoop", wall=times(2, shell.thickness), thrust=times(shell.vessel.pressure, 2, shell.radius))


def round_the_half_ring(shell: Shell) -> Cut:
    """The wall alone. An element r·dθ at the angle θ from the crown takes p·r·dθ, so σ·2t = ∫ p·r·cos θ dθ."""
    angle = shell.rec.names("theta")
    upward = times(shell.vessel.pressure, shell.radius, applied(sp.cos, exact(angle)))
    return Cut("ring", wall=times(2, shell.thickness), thrust=Integral(upward, angle, -PI / 2, PI / 2))
