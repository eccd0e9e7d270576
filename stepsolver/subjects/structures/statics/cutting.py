"""The usual route to N, Q and M: cut each interval, and keep the side with fewer forces."""

from __future__ import annotations

from typing import Protocol

from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import End, Interval, Vector
from stepsolver.steps.formula import num
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.coordinates import Coordinate, coordinate_from
from stepsolver.subjects.structures.statics.cuts import Cut, Cuts
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.working.labels import name_of, named


class Route(Protocol):
    """A way to the internal forces of each interval. `entries` holds the end that it is approached from, if any."""

    entries: dict[Interval, End]

    def coordinate(self, interval: Interval) -> Coordinate: ...

    def cut(self, interval: Interval, quantities: str) -> Cut: ...


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    if not indeterminacy.structure.beams:
        return "it is for beams and frames"
    return None


class ByCuts:
    """N, Q and M at a cut, from the equilibrium of the part behind it. One of the first cuts is drawn."""

    def __init__(self, rec: Recorder, skeleton: Skeleton, walk: Cuts) -> None:
        self.rec, self.skeleton, self.walk = rec, skeleton, walk
        self.entries = {interval: walk.simpler_side(interval) for interval in skeleton.structure.beams}
        self._coordinates = {interval: coordinate_from(skeleton, entry) for interval, entry in self.entries.items()}
        self._pictured = max(list(self.entries)[:3], key=self._worth_drawing)

    def _worth_drawing(self, interval: Interval) -> tuple[bool, int, int]:
        entry = self.entries[interval]
        return bool(self.skeleton.structure.line_loads[interval]), entry.sign, self.walk.weight(entry)

    def coordinate(self, interval: Interval) -> Coordinate:
        return self._coordinates[interval]

    def cut(self, interval: Interval, quantities: str) -> Cut:
        cut = self.walk.cut(self.entries[interval], self.coordinate(interval))
        if interval is self._pictured and not self.walk.gathered and self.skeleton.structure.chain:
            self.rec.figure(Figure([self._picture(interval, quantities)]))
        return cut

    def _picture(self, interval: Interval, quantities: str) -> Sketch:
        skeleton, entry, coordinate = self.skeleton, self.entries[interval], self.coordinate(interval)
        outward = interval.away_from(entry.point)
        face = entry.point.at.plus(outward.times(interval.length * 2 / 3))
        points, intervals = [entry.point], list[Interval]()
        if entry not in skeleton.cuts:
            points, intervals = skeleton.reach(entry.point, entry)
        items = list(self.walk.behind(entry))
        lines: dict[str, Vector | None] = {"N": outward, "Q": outward.left.times(-1), "M": None}
        arrows = arrows_of(skeleton, items)
        for quantity in quantities:
            arrows.append(Arrow(face, lines[quantity], named(name_of(self.rec, quantity)), entry.sign, face=outward))
        axis = None
        if coordinate.origin:
            axis = coordinate.origin.at, face, num(coordinate.symbol)
        elif any(not point.at.x for point in points):
            axis = Vector(ZERO, face.y), face, num(coordinate.symbol)
        loads = list(dict.fromkeys([*loads_of(items), *skeleton.structure.line_loads[interval]]))
        stubs = [(entry.point, face)]
        return Sketch(
            skeleton.structure,
            loads,
            arrows,
            supports=False,
            intervals=intervals,
            joints=points,
            stubs=stubs,
            axis=axis,
        )
