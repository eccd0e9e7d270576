"""A structure with one more point, for a unit or dummy load at the place of the largest deflection."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S
from stepsolver.subjects.structures.loads import Couple, LineLoad, Load
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint


def _free_name(structure: Structure) -> str:
    """K, J, G or Z, with as many primes as it takes."""
    taken = {point.name for point in structure.points}
    names = (letter + "'" * primes for primes in range(len(taken) + 1) for letter in "KJGZ")
    return next(name for name in names if name not in taken)


def with_point(
    structure: Structure, given: Mapping[Constraint, Exact], interval: Interval, distance: Exact
) -> tuple[Structure, dict[Constraint, Exact], Point]:
    """Split `interval` at `distance`. Returns the new structure, `given` carried over to it, and the new point."""
    point = Point(_free_name(structure), interval.position(distance))
    first = replace(interval, end=point, length=distance)
    second = replace(interval, start=point, length=interval.length - distance)

    def split(intervals: tuple[Interval, ...], forward: bool = True) -> tuple[Interval, ...]:
        halves = (first, second) if forward else (second, first)
        parts: list[Interval] = []
        for each in intervals:
            if each is interval:
                parts += halves
            else:
                parts.append(each)
        return tuple(parts)

    def moved(end: End) -> End:
        if end.interval is not interval:
            return end
        if end.sign > 0:
            return End(first, end.point)
        return End(second, end.point)

    def carried(load: Load) -> Load:
        if isinstance(load, LineLoad):
            return replace(load, intervals=split(load.intervals, load.tangent == interval.tangent))
        if isinstance(load, Couple) and load.member:
            return replace(load, member=moved(End(load.member, load.point)).interval)
        return load

    def renamed(constraint: Constraint) -> Constraint:
        if isinstance(constraint, End):
            return moved(constraint)
        if constraint is interval:
            return first
        return constraint

    own = structure.rigidity[interval]
    further = {
        key: value.subs({S: exact(S) + distance})
        for key in ("bending", "axial", "shear")
        if (value := getattr(own, key))
    }
    rigidity = {each: value for each, value in structure.rigidity.items() if each is not interval}
    place = structure.points.index(interval.start) + 1
    refined = Structure(
        (*structure.points[:place], point, *structure.points[place:]),
        split(structure.intervals),
        structure.supports,
        rigidity | {first: own, second: replace(own, **further)},
        frozenset(map(moved, structure.hinged)),
        tuple(map(carried, structure.loads)),
        tuple(replace(strain, intervals=split(strain.intervals)) for strain in structure.strains),
        {moved(end): spring for end, spring in structure.spring_joints.items()},
    )
    return refined, {renamed(constraint): value for constraint, value in given.items()}, point
