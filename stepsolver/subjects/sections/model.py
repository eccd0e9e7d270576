"""Cross-sections, built from parts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.geometry import Vector, X, Y

Change = Callable[[Exact], Exact]


class _SolidOrHole:
    hole: bool

    @property
    def sign(self) -> int:
        """A hole counts as negative area."""
        return -1 if self.hole else 1


@dataclass(frozen=True, eq=False)
class Polygon(_SolidOrHole):
    """A rectangle, a triangle or any other straight-sided part, its corners counter-clockwise."""

    kind: str
    corners: tuple[Vector, ...]
    hole: bool = False

    def mapped(self, change: Change, stretch: Exact) -> Polygon:
        return replace(self, corners=tuple(Vector(*map(change, corner)) for corner in self.corners))


@dataclass(frozen=True, eq=False)
class Circle(_SolidOrHole):
    """A circle, or the half of one that bulges towards `bulge` from the middle of its straight side."""

    centre: Vector
    diameter: Exact
    bulge: Vector | None = None
    hole: bool = False

    @property
    def kind(self) -> str:
        return "half_circle" if self.bulge else "circle"

    def mapped(self, change: Change, stretch: Exact) -> Circle:
        return replace(self, centre=Vector(*map(change, self.centre)), diameter=change(self.diameter))


@dataclass(frozen=True, eq=False)
class Profile(_SolidOrHole):
    """A part symmetrical about the vertical x = `axis`, its width a function of the height Y."""

    width: Exact
    bottom: Exact
    top: Exact
    axis: Exact
    hole: bool = False
    kind: str = "profile"

    def mapped(self, change: Change, stretch: Exact) -> Profile:
        width = change(self.width.subs({Y: exact(Y) / stretch}))
        return Profile(width, change(self.bottom), change(self.top), change(self.axis), self.hole)


Part = Polygon | Circle | Profile


@dataclass(frozen=True, eq=False)
class Section:
    """On a tapered member the sizes are functions of x."""

    parts: tuple[Part, ...]
    presumed: bool = False  # the parts were seen not to overlap only for some values of the symbols

    def scaled(self, factor: Exact) -> Section:
        """The same section with every length multiplied by `factor`."""
        return replace(self, parts=tuple(part.mapped(lambda size: size * factor, factor) for part in self.parts))

    def at(self, x: Exact) -> Section:
        """The section of a tapered member at the place x."""
        return replace(self, parts=tuple(part.mapped(lambda size: size.subs({X: x}), ONE) for part in self.parts))


@dataclass(frozen=True, eq=False)
class LoadedSection:
    """A section by itself, with the internal forces on it."""

    section: Section
    moment: Exact | None = None
    shear: Exact | None = None
    normal: Exact | None = None
    modulus: Exact | None = None
