"""The right values of what a student may name on a structure."""

from __future__ import annotations

from functools import lru_cache

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import Exact, exact
from stepsolver.marking.items import Measure
from stepsolver.model.geometry import Interval, S
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.deflection.kinematics import Displacements
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.statics.constraints import Constraints
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.state import State


def state_of(derivation: Derivation) -> State:
    """The solved structure behind a derivation."""
    assert isinstance(derivation.outcome, State)
    return derivation.outcome


@lru_cache(maxsize=8)
def displacements_of(derivation: Derivation) -> Displacements:
    state = state_of(derivation)
    return Displacements(state, Constraints(state.structure))


def as_displaced(target: Target, sign: int = 1) -> Measure:
    """Measures a displacement or a rotation, times `sign`."""
    return lambda derivation: displacements_of(derivation).of(target) * sign


def function_at(derivation: Derivation, quantity: str, interval: Interval) -> Exact:
    """N, Q, M, w or theta along an interval, as a function of S; w = t × u across the axis, and θ = dw/ds."""
    if quantity in DIMENSIONS:
        return exact(getattr(state_of(derivation).forces[interval], quantity))
    across = interval.tangent.cross(displacements_of(derivation).shape[interval]) * derivation.problem.names.notation.up
    if quantity == "theta":
        return derivative(across, S)
    return across
