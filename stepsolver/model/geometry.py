"""Points, and the straight intervals between them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact

X = sp.Symbol("x", positive=True)  # the horizontal coordinate of the problem file
Y = sp.Symbol("y", positive=True)
S = sp.Symbol("s", positive=True)  # the distance from the start of an interval


class Vector(NamedTuple):
    x: Exact
    y: Exact

    def plus(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y)

    def minus(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y)

    def times(self, factor: Exact | int) -> Vector:
        return Vector(self.x * factor, self.y * factor)

    def dot(self, other: Vector) -> Exact:
        return self.x * other.x + self.y * other.y

    def cross(self, other: Vector) -> Exact:
        """a × b = ax·by − ay·bx: the counter-clockwise moment of a force b on the arm a."""
        return self.x * other.y - self.y * other.x

    @property
    def left(self) -> Vector:
        """Turned a quarter counter-clockwise."""
        return Vector(-self.y, self.x)


RIGHT, UP, DOWN = Vector(ONE, ZERO), Vector(ZERO, ONE), Vector(ZERO, -ONE)


@dataclass(frozen=True, eq=False)
class Point:
    name: str
    at: Vector

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, eq=False)
class Interval:
    """A stretch of a member between neighbouring characteristic points. A bar carries axial force only."""

    start: Point
    end: Point
    length: Exact
    tangent: Vector
    bar: bool = False

    @property
    def name(self) -> str:
        return f"{self.start.name}-{self.end.name}"

    @property
    def ends(self) -> tuple[Point, Point]:
        return self.start, self.end

    def other(self, point: Point) -> Point:
        """The end that is not `point`."""
        if point is self.start:
            return self.end
        return self.start

    def away_from(self, point: Point) -> Vector:
        """The unit vector from the end `point` into the interval."""
        if point is self.start:
            return self.tangent
        return self.tangent.times(-1)

    def distance_to(self, point: Point) -> Exact:
        """s at one of the ends."""
        if point is self.start:
            return ZERO
        return self.length

    def position(self, distance: Exact | None = None) -> Vector:
        """r(s) = r(0) + s·t along the tangent t, at `distance` or else at a general s."""
        if distance is None:
            distance = exact(S)
        return self.start.at.plus(self.tangent.times(distance))

    def __repr__(self) -> str:
        return self.name


class End(NamedTuple):
    """One end of an interval."""

    interval: Interval
    point: Point

    @property
    def far(self) -> End:
        """The other end of the same interval."""
        return End(self.interval, self.interval.other(self.point))

    @property
    def sign(self) -> int:
        """1 at the start, -1 at the end."""
        return 1 if self.point is self.interval.start else -1
