"""Cross-sections, built from parts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.geometry import Vector, X, Y
from stepsolver.model.problem import Allowable

Change = Callable[[Exact], Exact]


@dataclass(frozen=True, eq=False, kw_only=True)
class _SolidOrHole:
    hole: bool = False
    name: str = ""
    ratio: Exact = ONE  # in a composite section, its modulus over that of the reference material

    @property
    def sign(self) -> int:
        """A hole counts as negative area."""
        return -1 if self.hole else 1


@dataclass(frozen=True, eq=False)
class Polygon(_SolidOrHole):
    """A rectangle, a triangle or any other straight-sided part, its corners counter-clockwise."""

    kind: str
    corners: tuple[Vector, ...]

    def mapped(self, change: Change, stretch: Exact) -> Polygon:
        return replace(self, corners=tuple(Vector(*map(change, corner)) for corner in self.corners))


@dataclass(frozen=True, eq=False)
class Rolled(Polygon):
    """A rolled profile. Its corners are those of its plates; its properties are tabulated, with the fillets."""

    designation: str
    area: Exact
    centroid: Vector
    ix: Exact
    iy: Exact
    ixy: Exact

    def mapped(self, change: Change, stretch: Exact) -> Rolled:
        corners = tuple(Vector(*map(change, corner)) for corner in self.corners)
        ix, iy, ixy = (each * stretch**4 for each in (self.ix, self.iy, self.ixy))
        centroid = Vector(*map(change, self.centroid))
        return replace(self, corners=corners, area=self.area * stretch**2, centroid=centroid, ix=ix, iy=iy, ixy=ixy)


@dataclass(frozen=True, eq=False)
class Circle(_SolidOrHole):
    """A circle; or the half of one that bulges from its centre along `bulge`, or the quarter if that is (±1, ±1)."""

    centre: Vector
    diameter: Exact
    bulge: Vector | None = None

    @property
    def kind(self) -> str:
        if self.bulge is None:
            return "circle"
        if self.bulge.x and self.bulge.y:
            return "quarter_circle"
        return "half_circle"

    def mapped(self, change: Change, stretch: Exact) -> Circle:
        return replace(self, centre=Vector(*map(change, self.centre)), diameter=change(self.diameter))


@dataclass(frozen=True, eq=False)
class Profile(_SolidOrHole):
    """A part symmetrical about the vertical x = `axis`, its width a function of the height Y."""

    width: Exact
    bottom: Exact
    top: Exact
    axis: Exact
    kind: str = "profile"

    def mapped(self, change: Change, stretch: Exact) -> Profile:
        width = change(self.width.subs({Y: exact(Y) / stretch}))
        return replace(self, width=width, bottom=change(self.bottom), top=change(self.top), axis=change(self.axis))


Part = Polygon | Circle | Profile


class Material(NamedTuple):
    """Of the parts with this name, in a composite section."""

    name: str
    modulus: Exact
    ratio: Exact
    allowable: Allowable | None = None


@dataclass(frozen=True, eq=False)
class Section:
    """On a tapered member the sizes are functions of x."""

    parts: tuple[Part, ...]
    presumed: bool = False  # the parts were seen not to overlap only for some values of the symbols
    materials: tuple[Material, ...] = ()

    @property
    def reference(self) -> Material | None:
        """The material that a composite section is transformed into."""
        return next((material for material in self.materials if material.ratio == 1), None)

    @property
    def is_rolled(self) -> bool:
        """Whether any part is a rolled profile."""
        return any(isinstance(part, Rolled) for part in self.parts)

    def named(self, name: str) -> Section:
        """The parts of that name alone."""
        return Section(tuple(part for part in self.parts if part.name == name))

    def scaled(self, factor: Exact) -> Section:
        """The same section with every length multiplied by `factor`."""
        return replace(self, parts=tuple(part.mapped(lambda size: size * factor, factor) for part in self.parts))

    def at(self, x: Exact) -> Section:
        """The section of a tapered member at the place x."""
        return replace(self, parts=tuple(part.mapped(lambda size: size.subs({X: x}), ONE) for part in self.parts))


class Probe(NamedTuple):
    """A level of a section, or with `x` a point of it."""

    name: str
    y: Exact
    x: Exact | None = None
    critical: bool = False  # the file does not give it; it is where the normal stress is greatest

    def mapped(self, change: Change) -> Probe:
        return self._replace(y=change(self.y), x=None if self.x is None else change(self.x))


class Seam(NamedTuple):
    """Fasteners that hold the parts of one name on. Each row of them carries `capacity`."""

    holds: str
    capacity: Exact | None = None
    spacing: Exact | None = None


class Loading(NamedTuple):
    """What gives normal stress. `moment` stretches the bottom, and `sideways` the side of +x."""

    moment: Exact
    normal: Exact
    sideways: Exact


@dataclass(frozen=True, eq=False)
class LoadedSection:
    """A section by itself, with the internal forces on it. With a `family`, `section` is only an example of that."""

    section: Section
    moment: Exact | None = None
    shear: Exact | None = None
    normal: Exact | None = None
    modulus: Exact | None = None
    sideways: Exact | None = None
    probes: tuple[Probe, ...] = ()
    seam: Seam | None = None
    family: str = ""
    sideways_shear: Exact | None = None
    torque: Exact | None = None

    @property
    def given(self) -> dict[str, Exact]:
        """The forces that the file gives, by their keys."""
        forces = {"M": self.moment, "My": self.sideways, "Q": self.shear, "N": self.normal}
        forces |= {"Qx": self.sideways_shear, "T": self.torque}
        return {key: value for key, value in forces.items() if value is not None}

    @property
    def is_combined(self) -> bool:
        """Whether the shear stress has more than a vertical force to come from."""
        return self.torque is not None or self.sideways_shear is not None

    @property
    def is_bent_or_pulled(self) -> bool:
        return any(force is not None for force in (self.moment, self.normal, self.sideways))
