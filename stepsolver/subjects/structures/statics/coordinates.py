"""The coordinate in which an interval's internal forces are written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, X
from stepsolver.model.units import LENGTH
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.skeleton import Skeleton

_SHORTEST_DIMENSION = 0.1  # of its interval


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


def _from_their_origins(structure: Structure, points: list[Point], intervals: list[Interval]) -> Iterator[Member]:
    """A straight run, parted where another member branches off; each part from the end that serves better."""
    joints = [place for place, point in enumerate(points[1:-1], 1) if len(structure.beam_ends(point)) > 2]
    for first, last in pairwise([0, *joints, len(intervals)]):
        member = Member(points[first : last + 1], intervals[first:last])
        if _reluctance(structure, points[last]) < _reluctance(structure, points[first]):
            member = Member(member.points[::-1], member.intervals[::-1])
        yield member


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


def dimensioned_from(
    interval: Interval, places: Sequence[Exact], backward: bool, given: Assumptions
) -> list[tuple[Exact, Exact]]:
    """For rising values of S, each place with the S that it is dimensioned from.

    The first goes from the end where the coordinate starts, and a last from the other. A dimension that would be a
    blot goes from the other end.
    """
    ends, places = [ZERO, interval.length], [*places[:1], *places[1:][-1:]]
    if backward:
        ends.reverse()
        places.reverse()
    pairs = list(zip(places, ends, strict=False))
    for number, (place, origin) in enumerate(pairs):
        if abs(((place - origin) / interval.length).at(given.sample)) < _SHORTEST_DIMENSION:
            pairs[number] = place, ends[1 - number]
    return pairs
