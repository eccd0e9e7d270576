"""A named shape or a rolled profile, mirrored, turned and moved to its place in a section."""

from __future__ import annotations

from dataclasses import dataclass, replace

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Vector
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Rolled


@dataclass(frozen=True)
class Placing:
    """`heading` is the unit vector that the part's own x axis is turned to, after any mirroring in x."""

    origin: Vector
    heading: Vector
    mirrored: bool

    @property
    def _axes(self) -> tuple[Vector, Vector]:
        return self.heading.times(-1 if self.mirrored else 1), self.heading.left

    def point(self, own: Vector) -> Vector:
        across, up = self._axes
        return self.origin.plus(across.times(own.x)).plus(up.times(own.y))

    def part(self, part: Part) -> Part:
        if isinstance(part, Circle):
            return replace(part, centre=self.point(part.centre))
        assert isinstance(part, Polygon)
        corners = tuple(map(self.point, part.corners))
        part = replace(part, corners=corners[::-1] if self.mirrored else corners)
        if isinstance(part, Rolled):
            ix, iy, ixy = (self._second_moment(part, *axes) for axes in ((1, 1), (0, 0), (0, 1)))
            return replace(part, centroid=self.point(part.centroid), ix=ix, iy=iy, ixy=ixy)
        if self.heading.x and self.heading.y:
            return replace(part, kind="polygon")  # no side is level any more, so b·h³/12 does not hold
        return part

    def _second_moment(self, part: Rolled, first: int, second: int) -> Exact:
        """∫ u·v dA for two of the section's coordinates (0 is x), each a sum of multiples of the part's own."""
        across, up = self._axes
        mixed = across[first] * up[second] + up[first] * across[second]
        return across[first] * across[second] * part.iy + up[first] * up[second] * part.ix + mixed * part.ixy
