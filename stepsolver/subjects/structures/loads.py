"""What acts on a structure."""

from __future__ import annotations

from dataclasses import dataclass

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, Point, Vector


@dataclass(frozen=True, eq=False)
class Force:
    point: Point
    size: Exact
    direction: Vector  # of unit length
    angle: Exact | None = None  # in degrees from +x, if that is how the direction was given


@dataclass(frozen=True, eq=False)
class Couple:
    point: Point
    size: Exact
    turn: int  # 1 counter-clockwise, -1 clockwise
    member: Interval | None = None  # the member it acts on, at a hinge


@dataclass(frozen=True, eq=False)
class LineLoad:
    """A load along a straight run of intervals. `intensity` is a function of S, the distance from `start`."""

    start: Point
    end: Point
    intervals: tuple[Interval, ...]
    length: Exact
    intensity: Exact
    direction: Vector
    projected: bool = False  # stated per unit of projection across its direction
    share: Exact = ZERO + 1  # loaded units per unit of the member's length

    @property
    def tangent(self) -> Vector:
        return self.intervals[0].away_from(self.start)

    def distance_to(self, place: Vector) -> Exact:
        """S at a place on the loaded run."""
        return place.minus(self.start.at).dot(self.tangent)


@dataclass(frozen=True, eq=False)
class Temperature:
    """A rise in temperature of the left-hand (`top`) and right-hand (`bottom`) faces of some intervals."""

    intervals: tuple[Interval, ...]
    top: Exact
    bottom: Exact
    expansion: Exact
    depth: Exact | None = None
    centroid: Exact | None = None  # its height as a share of the depth, where that is not a half

    @property
    def strain(self) -> Exact:
        """The free strain of the axis: ε = α·(T_top + T_bottom)/2 if the centroid is at mid-depth."""
        if self.centroid:
            return self.expansion * (self.bottom + (self.top - self.bottom) * self.centroid)
        return self.expansion * (self.top + self.bottom) / 2

    @property
    def curvature(self) -> Exact:
        """κ = α·(T_bottom - T_top)/h, positive like the curvature under a positive moment."""
        if not self.depth:
            return ZERO
        return self.expansion * (self.bottom - self.top) / self.depth


@dataclass(frozen=True, eq=False)
class Misfit:
    """A member made too long by `excess`."""

    intervals: tuple[Interval, ...]
    excess: Exact
    strain: Exact
    curvature: Exact = ZERO


Load = Force | Couple | LineLoad
Strain = Temperature | Misfit


def magnitude_of(load: Load) -> Exact:
    """The size of a force or couple, or the intensity of a line load."""
    if isinstance(load, LineLoad):
        return load.intensity
    return load.size
