"""The right values of what a student may name on a structure."""

from __future__ import annotations

from functools import lru_cache

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.marking.claims import BACKWARD
from stepsolver.marking.items import Measure
from stepsolver.model.geometry import End, Interval, S, X
from stepsolver.steps.solution import Derivation
from stepsolver.subjects.structures.deflection.kinematics import Displacements
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.statics.constraints import Constraints
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.state import State


def state_of(derivation: Derivation) -> State:
    """The solved structure behind a derivation."""
    assert isinstance(derivation.outcome, State)
    return derivation.outcome


def from_either_end(derivation: Derivation, interval: Interval) -> list[Coordinate]:
    """What a student may choose on a straight run: x from its left end, x₁ from its right, or s along a column."""
    return [_from_behind(state_of(derivation).skeleton, End(interval, point)) for point in interval.ends]


def _from_behind(skeleton: Skeleton, entry: End) -> Coordinate:
    """From where the straight run behind `entry` begins."""
    interval, origin = entry.interval, entry
    heading = interval.away_from(entry.point)
    while origin not in skeleton.cuts:
        ends = skeleton.joined(origin.point)
        behind = [end for end in ends if end.interval.away_from(end.point) == heading.times(-1)]
        if not behind:
            break
        origin = behind[0].far
    letter, stretch = S, ONE
    if way := skeleton.rec.given.sign(heading.x):
        letter, stretch = {1: X, -1: BACKWARD[0]}[way], way / heading.x
    at_start = interval.start.at.minus(origin.point.at).dot(heading) / stretch
    return Coordinate(interval, letter, at_start, stretch * entry.sign, entry.sign > 0, origin.point)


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
