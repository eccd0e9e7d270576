"""The coordinate in which an interval's internal forces are written."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.geometry import End, Interval, Point, S, X
from stepsolver.model.units import LENGTH
from stepsolver.steps.phrases import Phrase, Quantity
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


def coordinate_from(skeleton: Skeleton, entry: End) -> Coordinate:
    """For a cut approached through `entry`: the horizontal x, as the notes have it, or s along a column."""
    rec = skeleton.rec
    interval, structure = entry.interval, skeleton.structure
    heading = interval.away_from(entry.point)
    rightward = rec.given.sign(heading.x) == 1
    if entry.sign > 0 and rightward and (structure.level or _spans_left_to_right(skeleton)):
        return along_x(interval)
    origin = _start_of_run(skeleton, entry)
    if not heading.x or rec.given.sign(heading.x) is None:
        symbol, stretch = S, ONE
    elif rightward:
        symbol, stretch = X, 1 / heading.x
    else:
        symbol, stretch = rec.names("x", 1), -(1 / heading.x)
    at_start = interval.start.at.minus(origin.point.at).dot(heading) / stretch
    return Coordinate(interval, symbol, at_start, stretch * entry.sign, entry.sign > 0, origin.point)


def _start_of_run(skeleton: Skeleton, entry: End) -> End:
    """Walk back from `entry` in a straight line, as far as the members are joined."""
    backwards = entry.interval.away_from(entry.point).times(-1)
    origin = entry
    while origin not in skeleton.cuts:
        behind = (end for end in skeleton.joined(origin.point) if end.interval.away_from(end.point) == backwards)
        if (previous := next(behind, None)) is None:
            break
        origin = previous.far
    return origin


def _spans_left_to_right(skeleton: Skeleton) -> bool:
    structure = skeleton.structure
    return structure.chain and all(skeleton.rec.given.sign(interval.tangent.x) == 1 for interval in structure.intervals)
