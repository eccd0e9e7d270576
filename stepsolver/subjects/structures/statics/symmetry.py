"""Symmetry about a vertical axis, which halves the work."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, Vector
from stepsolver.model.units import FORCE
from stepsolver.steps.formula import Known, termwise
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.step import equation, worked
from stepsolver.subjects.structures.loads import Couple, Force
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium, force_sum
from stepsolver.subjects.structures.statics.state import Forces


class Mirror:
    """The image of each point and interval of a structure whose shape is symmetric."""

    def __init__(self, points: Mapping[Point, Point], intervals: Mapping[Interval, Interval]) -> None:
        self.points, self.intervals = points, intervals

    def end(self, end: End) -> End:
        return End(self.intervals[end.interval], self.points[end.point])

    def along_image(self, function: Exact, interval: Interval) -> Exact:
        """A function of S on the image of an interval, as one of the interval's own S."""
        if self.end(End(interval, interval.start)).sign > 0:
            return function
        return function.subs({S: interval.length - exact(S)})


def mirror_of(structure: Structure) -> Mirror | None:
    """None unless the shape, the hinges, the supports and the loads are all symmetric."""
    twice_axis = sum((point.at.x for point in structure.points), exact(0)) * 2 / len(structure.points)
    named = {point.at: point for point in structure.points}
    places = {point: Vector(twice_axis - point.at.x, point.at.y) for point in structure.points}
    if not all(place in named for place in places.values()):
        return None
    points = {point: named[place] for point, place in places.items()}
    between = {(frozenset(interval.ends), interval.bar): interval for interval in structure.intervals}
    images = {each: (frozenset(points[point] for point in each.ends), each.bar) for each in structure.intervals}
    if not all(image in between for image in images.values()):
        return None
    mirror = Mirror(points, {interval: between[image] for interval, image in images.items()})
    hinged = all(mirror.end(end) in structure.hinged for end in structure.hinged)
    if hinged and _supports_match(structure, mirror) and _loads_match(structure, mirror):
        return mirror
    return None


def _supports_match(structure: Structure, mirror: Mirror) -> bool:
    """A lone horizontal restraint needs no image: under a symmetric load it carries nothing."""
    held = {(restraint.point, restraint.component) for restraint in structure.restraints}
    sideways = {each for each in held if each[1] == "Rx"}
    if len(sideways) == 1:
        held -= sideways
    return all(component != "R" and (mirror.points[point], component) in held for point, component in held)


def _loads_match(structure: Structure, mirror: Mirror) -> bool:
    loads, images = Counter[object](), Counter[object]()
    for load in structure.loads:
        if isinstance(load, Force):
            loads[load.point, load.direction.times(load.size)] += 1
            images[mirror.points[load.point], _reflected(load.direction.times(load.size))] += 1
        elif isinstance(load, Couple):
            loads[load.point, load.size * load.turn, load.member] += 1
            member = load.member and mirror.intervals[load.member]
            images[mirror.points[load.point], -load.size * load.turn, member] += 1
    return loads == images and all(
        _reflected(_spread_on(structure, interval))
        == tuple(mirror.along_image(part, interval) for part in _spread_on(structure, image))
        for interval, image in mirror.intervals.items()
    )


def _reflected(force: Vector) -> Vector:
    return Vector(-force.x, force.y)


def _spread_on(structure: Structure, interval: Interval) -> Vector:
    """The line load along x and y, as a function of S."""
    spread = Vector(exact(0), exact(0))
    for load in structure.line_loads[interval]:
        intensity = load.intensity.subs({S: load.distance_to(interval.position())}) * load.share
        spread = spread.plus(load.direction.times(intensity))
    return spread


def share_the_load(solver: Equilibrium, mirror: Mirror) -> None:
    """Where two supports that mirror each other carry all the load, each takes half."""
    skeleton = solver.skeleton
    balance = Balance(skeleton.whole, "y")
    unknowns = list(balance.weights)
    if len(unknowns) != 2 or any(unknown.sense != "up" for unknown in unknowns):
        return
    first, second = unknowns
    if mirror.points[first.point] is not second.point:
        return
    loads = [action for action in skeleton.resolver.expanded(skeleton.whole.items) if action.source not in unknowns]
    half = termwise(force_sum(skeleton, loads, "y"), -1) / 2
    for unknown in unknowns:
        solver.assign(unknown, half.value)
    solver.used.append(balance)
    known = Known(first.symbol, half.value)
    lines = [
        worked(first.symbol, half, dimension=FORCE, sense="up", defines=first.symbol),
        equation(
            second.symbol,
            known.named(),
            known,
            known.value,
            dimension=FORCE,
            sense="up",
            defines=second.symbol,
            link="and",
        ),
    ]
    # That the halves also balance the moments is what the symmetry asserts.
    moments = Balance(skeleton.whole, "turn", first.point).formula(skeleton)
    solver.rec.step("equilibrium", Phrase("statics.symmetric").claiming(Assertion(moments.value, exact(0))), lines)


def mirrored_forces(mirror: Mirror, interval: Interval, forces: Mapping[Interval, Forces]) -> list[Assertion]:
    """N and M are those of the image, and Q is their opposite. M turns its sign with the dashed side."""
    same_side = -mirror.end(End(interval, interval.start)).sign
    pairs = zip(forces[interval], forces[mirror.intervals[interval]], (1, -1, same_side), strict=True)
    return [Assertion(own, mirror.along_image(image, interval) * sign) for own, image, sign in pairs]
