"""The coordinate in which an interval's internal forces are written."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, X
from stepsolver.model.units import LENGTH
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.skeleton import Skeleton


@dataclass(frozen=True)
class Coordinate:
    """`symbol` is `at_start` at the interval's start, and S grows by `rate` for each unit of it."""

    interval: Interval
    symbol: sp.Symbol
    at_start: Exact
    rate: Exact
    forward: bool = True
    origin: Point | None = None  # None for the x of the problem file

    @property
    def at_end(self) -> Exact:
        return self.at_start + self.interval.length / self.rate

    @property
    def bounds(self) -> tuple[Exact, Exact]:
        """The lower bound and the upper."""
        if self.forward:
            return self.at_start, self.at_end
        return self.at_end, self.at_start

    @property
    def sense(self) -> int:
        """1 if the coordinate grows from the interval's start to its end, -1 if it falls."""
        return 1 if self.forward else -1

    @property
    def stretch(self) -> Exact:
        """The length of member in one unit of the coordinate."""
        if self.forward:
            return self.rate
        return -self.rate

    def distance(self, value: Exact | None = None) -> Exact:
        """S at a value of the coordinate, or as a function of its symbol."""
        if value is None:
            value = exact(self.symbol)
        return (value - self.at_start) * self.rate

    def of_distance(self, distance: Exact) -> Exact:
        """The coordinate at a value of S."""
        return self.at_start + distance / self.rate

    def from_local(self, function: Exact) -> Exact:
        """A function of S, rewritten in this coordinate."""
        return function.subs({S: self.distance()})

    def to_local(self, function: Exact) -> Exact:
        """A function of this coordinate, rewritten in S."""
        return function.subs({self.symbol: self.of_distance(exact(S))})

    def range(self) -> Phrase:
        low, high = (Quantity(bound, LENGTH) for bound in self.bounds)
        return Phrase("label.range", low=low, x=self.symbol, high=high)


def along_x(interval: Interval) -> Coordinate:
    """The x of the problem file, with ds = dx / cos α."""
    return Coordinate(interval, X, interval.start.at.x, 1 / interval.tangent.x)


class Member(NamedTuple):
    """A straight run of beams. Its coordinate starts at the first of its points."""

    points: list[Point]
    intervals: list[Interval]


def coordinate_from(skeleton: Skeleton, entry: End) -> Coordinate:
    """For a cut approached through `entry`. Each letter has one origin, whatever the loads are.

    A beam has x, and x₁ from its right end. Each member of a frame has its own number: a horizontal x, as the notes
    have it, or s along a column.
    """
    rec, interval, structure = skeleton.rec, entry.interval, skeleton.structure
    if structure.level and entry.sign < 0:
        last = structure.points[-1]
        return Coordinate(interval, rec.names("x", 1), last.at.x - interval.start.at.x, -ONE, False, last)
    if spans_left_to_right(skeleton):
        return along_x(interval)
    number, member = next(each for each in enumerate(members_of(structure), 1) if interval in each[1].intervals)
    origin = member.points[0]
    heading = member.intervals[0].away_from(origin)
    letter, stretch = "s", ONE
    if way := rec.given.sign(heading.x):
        letter, stretch = "x", way / heading.x
    at_start = interval.start.at.minus(origin.at).dot(heading) / stretch
    forward = interval.tangent == heading
    return Coordinate(interval, rec.names(letter, number), at_start, stretch if forward else -stretch, forward, origin)


@lru_cache(maxsize=4)
def members_of(structure: Structure) -> list[Member]:
    """Each from the end where a person would start: a free end, a pin or a roller, a fixed end, and a joint last."""
    members: list[Member] = []
    seen: set[Interval] = set()
    for interval in structure.beams:
        if interval in seen:
            continue
        first = _straight_on(structure, End(interval, interval.end))[-1].far
        run = _straight_on(structure, first)
        points, intervals = [first.point, *(end.far.point for end in run)], [end.interval for end in run]
        members += _from_their_origins(structure, points, intervals)
        seen.update(intervals)
    return members


def _from_their_origins(structure: Structure, points: list[Point], intervals: list[Interval]) -> list[Member]:
    """A straight run as one member; or as two arms, if both its ends are free and it is held in between."""
    tips = (points[0], points[-1])
    joints = [place for place, point in enumerate(points) if len(structure.meeting[point]) > 2]
    if len(joints) == 1 and all(len(structure.meeting[tip]) == 1 and tip not in structure.support_at for tip in tips):
        (joint,) = joints
        return [Member(points[: joint + 1], intervals[:joint]), Member(points[joint:][::-1], intervals[joint:][::-1])]
    if _reluctance(structure, points[-1]) < _reluctance(structure, points[0]):
        return [Member(points[::-1], intervals[::-1])]
    return [Member(points, intervals)]


def _straight_on(structure: Structure, entry: End) -> list[End]:
    """`entry`, and the near end of each beam that carries its line on."""
    run, heading = [entry], entry.interval.away_from(entry.point)
    for end in run:
        onward = structure.beam_ends(end.far.point)
        run += [other for other in onward if other.interval.away_from(other.point) == heading][:1]
    return run


def _reluctance(structure: Structure, point: Point) -> int:
    """The lower, the better the point serves as an origin. On a cantilever that is the further from the support."""
    if len(structure.supports) == 1:
        reached = [structure.supports[0].point]
        for each in reached:
            reached += [far for interval in structure.meeting[each] if (far := interval.other(each)) not in reached]
        return -reached.index(point)
    support = structure.support_at.get(point)
    if len(structure.beam_ends(point)) > 1:
        return 3
    if support and any(restraint.direction is None for restraint in support.restraints):
        return 2
    return int(support is not None)


def spans_left_to_right(skeleton: Skeleton) -> bool:
    """Whether the x of the problem file serves for every interval."""
    structure, sign = skeleton.structure, skeleton.rec.given.sign
    if structure.level:
        return True
    unbroken = all(before.end is after.start for before, after in pairwise(structure.beams))
    return unbroken and all(sign(beam.tangent.x) == 1 for beam in structure.beams)
