"""A structure with one more point, for a unit or dummy load at the place of the largest deflection."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S
from stepsolver.subjects.structures.loads import Couple, LineLoad, Load
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint


def with_point(
    structure: Structure, given: Mapping[Constraint, Exact], interval: Interval, distance: Exact
) -> tuple[Structure, dict[Constraint, Exact], Point]:
    taken = {point.name for point in structure.points}
    name = next(
        name for number in range(len(taken) + 1) for letter in "KJGZ" if (name := letter + "'" * number) not in taken
    )
    point = Point(name, interval.position(distance))
    first = replace(interval, end=point, length=distance)
    second = replace(interval, start=point, length=interval.length - distance)

    def split(intervals: tuple[Interval, ...], forward: bool = True) -> tuple[Interval, ...]:
        return tuple(
            part
            for each in intervals
            for part in ((first, second)[:: 1 if forward else -1] if each is interval else (each,))
        )

    def moved(end: End) -> End:
        return End(first if end.sign > 0 else second, end.point) if end.interval is interval else end

    def carried(load: Load) -> Load:
        if isinstance(load, LineLoad):
            return replace(load, intervals=split(load.intervals, load.tangent == interval.tangent))
        return (
            replace(load, member=moved(End(load.member, load.point)).interval)
            if isinstance(load, Couple) and load.member
            else load
        )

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
    )
    values = {
        moved(each) if isinstance(each, End) else first if each is interval else each: value
        for each, value in given.items()
    }
    return refined, values, point
