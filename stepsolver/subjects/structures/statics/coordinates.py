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
        return (self.at_start, self.at_end) if self.forward else (self.at_end, self.at_start)

    @property
    def stretch(self) -> Exact:
        """The length of member in one unit of the coordinate."""
        return self.rate if self.forward else -self.rate

    def distance(self, value: Exact | None = None) -> Exact:
        return ((exact(self.symbol) if value is None else value) - self.at_start) * self.rate

    def of_distance(self, distance: Exact) -> Exact:
        return self.at_start + distance / self.rate

    def from_local(self, function: Exact) -> Exact:
        return function.subs({S: self.distance()})

    def to_local(self, function: Exact) -> Exact:
        return function.subs({self.symbol: self.of_distance(exact(S))})

    def range(self) -> Phrase:
        low, high = (Quantity(bound, LENGTH) for bound in self.bounds)
        return Phrase("label.range", low=low, x=self.symbol, high=high)


def along_x(interval: Interval) -> Coordinate:
    return Coordinate(interval, X, interval.start.at.x, 1 / interval.tangent.x)


def coordinate_from(skeleton: Skeleton, entry: End) -> Coordinate:
    """For a cut approached through `entry`: the horizontal x, as the notes have it, or s along a column."""
    rec = skeleton.rec
    interval, structure = entry.interval, skeleton.structure
    heading = interval.away_from(entry.point)
    rightward = rec.given.sign(heading.x) == 1
    if entry.sign > 0 and rightward and (structure.level or _spans_left_to_right(skeleton)):
        return along_x(interval)
    origin = entry
    while origin not in skeleton.cuts:
        behind = (
            end for end in skeleton.joined(origin.point) if end.interval.away_from(end.point) == heading.times(-1)
        )
        if (previous := next(behind, None)) is None:
            break
        origin = previous.far
    if not heading.x or rec.given.sign(heading.x) is None:
        symbol, stretch = S, ONE
    else:
        symbol, stretch = X if rightward else rec.names("x", 1), 1 / heading.x * (1 if rightward else -1)
    at_start = interval.start.at.minus(origin.point.at).dot(heading) / stretch
    return Coordinate(interval, symbol, at_start, stretch * entry.sign, entry.sign > 0, origin.point)


def _spans_left_to_right(skeleton: Skeleton) -> bool:
    structure = skeleton.structure
    return structure.chain and all(skeleton.rec.given.sign(interval.tangent.x) == 1 for interval in structure.intervals)
