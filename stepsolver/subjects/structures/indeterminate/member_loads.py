"""The loads on a member or an overhang, and their moments and components, written as force times arm."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import RIGHT, UP, End, Point, S, Vector
from stepsolver.steps.formula import HALF, Explicit, Formula, Integral, Negative, Trig, add, num, times
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member, overhang
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.working.terms import signed

_CENTROIDS = {"uniform": ONE / 2, "rising": ONE * 2 / 3, "falling": ONE / 3}


@dataclass(frozen=True)
class Patch:
    """The part of a line load that runs from `start` along `tangent`."""

    load: LineLoad
    start: Vector
    tangent: Vector
    length: Exact

    def place(self, distance: Exact) -> Vector:
        return self.start.plus(self.tangent.times(distance))

    @property
    def intensity(self) -> Exact:
        """As a function of S, the distance from `start`."""
        if S not in self.load.intensity.symbols:
            return self.load.intensity
        return self.load.intensity.subs({S: self.load.distance_to(self.place(exact(S)))})

    def shapes(self, given: Assumptions) -> dict[str, Formula]:
        """The heights of the rectangle and the triangle that it is made of. Empty if it is curved."""
        powers = coefficients(self.intensity, S)
        if powers is None or len(powers) > 2:
            return {}
        if len(powers) < 2:
            return {"uniform": signed(self.intensity, given)}
        first, last = powers[0], powers[0] + powers[1] * self.length
        triangle = "rising"
        if not last or (first and is_negative(last - first, given)):
            triangle, first, last = "falling", last, first
        if not first:
            return {triangle: signed(last, given)}
        return {"uniform": signed(first, given), triangle: num(last) - first}


Acting = Force | Couple | Patch


def is_negative(value: Exact, given: Assumptions) -> bool:
    """Whether the value is written with a minus."""
    return isinstance(signed(value, given), Negative)


def _loads_along(structure: Structure, ends: Sequence[End], points: Collection[Point]) -> list[Acting]:
    """In the order of the statement: the line loads on these intervals, and what acts at these points."""
    patches: dict[LineLoad, dict[Vector, Patch]] = {}
    for end in ends:
        for line in structure.line_loads[end.interval]:
            tangent, found = end.interval.away_from(end.point), patches.setdefault(line, {})
            patch = found.get(tangent) or Patch(line, end.point.at, tangent, ZERO)
            found[tangent] = replace(patch, length=patch.length + end.interval.length)
    acting: list[Acting] = []
    for load in structure.loads:
        if isinstance(load, LineLoad):
            acting += patches.get(load, {}).values()
        elif load.point in points:
            acting.append(load)
    return acting


def loads_on(structure: Structure, member: Member) -> list[Acting]:
    """Those between its ends."""
    return _loads_along(structure, member.run, {end.point for end in member.run[1:]})


def overhang_loads(structure: Structure, root: End) -> list[Acting]:
    """Those on the overhang that hangs from `root`, but for those at the root itself."""
    ends = overhang(structure, root)
    return _loads_along(structure, ends, {end.far.point for end in ends})


def joint_couples(structure: Structure, point: Point) -> list[Couple]:
    """Those that act on the point itself, and not on a member that is hinged to it."""
    couples = (load for load in structure.loads if isinstance(load, Couple) and load.point is point)
    return [load for load in couples if load.member is None or End(load.member, point) not in structure.hinged]


def cosine(load: Force | LineLoad, along: Vector, given: Assumptions) -> Formula:
    """The share of a load that acts `along` a direction: sin 60° where the statement gives an angle."""
    share = load.direction.dot(along)
    slanting = load.direction.x and load.direction.y
    if not (slanting and isinstance(load, Force)) or load.angle is None or load.angle.symbols or (along.x and along.y):
        return signed(share, given)
    acute = given.absolute(load.angle - 180 * round(float(load.angle) / 180))
    function = Trig("sin" if along.y else "cos", acute)
    if is_negative(share, given):
        return -function
    return function


def work_terms(
    loads: Iterable[Acting], moved: Callable[[Vector], Vector], turn: Exact, given: Assumptions, arms: bool = False
) -> Iterator[Formula]:
    """The work of each load on a rigid body whose places are `moved`, and which turns by `turn`."""

    def of_force(load: Force | LineLoad, size: Formula, place: Vector) -> Iterator[Formula]:
        for axis, part, distance in zip((RIGHT, UP), load.direction, moved(place), strict=True):
            if part and distance:
                way = signed(distance, given)
                if arms and distance.rational in (1, -1):
                    way = times(distance, Explicit(ONE))
                yield times(size, cosine(load, axis, given), way)

    for each in loads:
        if isinstance(each, Couple):
            yield times(each.turn, each.size, signed(turn, given))
        elif isinstance(each, Force):
            yield from of_force(each, num(each.size), each.point.at)
        elif shapes := each.shapes(given):
            for shape, height in shapes.items():
                factor = 1 if shape == "uniform" else HALF
                area = times(factor, height, Explicit(each.length * each.load.share))
                yield from of_force(each.load, area, each.place(each.length * _CENTROIDS[shape]))
        elif distance := moved(each.place(exact(S))).dot(each.load.direction):
            sign = -1 if is_negative(distance.subs({S: each.length / 2}), given) else 1
            yield times(sign, Integral(times(each.intensity, each.load.share, distance * sign), S, 0, each.length))


def moment_about(loads: Iterable[Acting], point: Point, turn: int, given: Assumptions) -> Formula:
    """ΣF·r, counter-clockwise if `turn` is 1."""
    return add(work_terms(loads, lambda place: place.minus(point.at).left.times(turn), exact(turn), given, arms=True))


def force_along(loads: Iterable[Acting], direction: Vector, given: Assumptions) -> Formula:
    """ΣF in that direction."""
    return add(work_terms(loads, lambda _: direction, ZERO, given))
