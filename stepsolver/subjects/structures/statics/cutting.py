"""The usual route to N, Q and M: cut each interval, and keep the side with fewer forces."""

from __future__ import annotations

from typing import Protocol

from stepsolver.model.geometry import End, Interval
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.methods import DISPLACEMENTS
from stepsolver.subjects.structures.statics.coordinates import Coordinate, along_x, coordinate_from
from stepsolver.subjects.structures.statics.cuts import Cut, Cuts
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.skeleton import Skeleton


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
    """N, Q and M at a cut, from the equilibrium of the part behind it."""

    def __init__(self, rec: Recorder, skeleton: Skeleton, walk: Cuts) -> None:
        self.skeleton, self.walk = skeleton, walk
        self.entries = {interval: self._entry(interval) for interval in skeleton.structure.beams}
        # Integrals of work are shortest in a coordinate from the nearer end; all else on a beam goes by its one x.
        self._by_work = any(DISPLACEMENTS in method.jobs for method in rec.problem.methods)

    def _entry(self, interval: Interval) -> End:
        """The simpler side; but in a frame a member's first cut shows its origin, if that costs just one more force."""
        simpler = self.walk.simpler_side(interval)
        origin = coordinate_from(self.skeleton, simpler).origin
        if self.skeleton.structure.level or origin is not simpler.far.point:
            return simpler
        if self.walk.weight(simpler.far) <= self.walk.weight(simpler) + 1:
            return simpler.far
        return simpler

    def coordinate(self, interval: Interval) -> Coordinate:
        if self.skeleton.structure.level and not self._by_work:
            return along_x(interval)
        return coordinate_from(self.skeleton, self.entries[interval])

    def cut(self, interval: Interval, quantities: str) -> Cut:
        return self.walk.cut(self.entries[interval], self.coordinate(interval))
