"""A bar or a shaft. Loads, reactions and movements are positive along +x, and a torque by its vector."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Point, X
from stepsolver.model.problem import Allowable
from stepsolver.model.units import TORQUE_PER_LENGTH, Dimension
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import Section


class Action(NamedTuple):
    """Pull or twist: the letters, dimensions and answer keys in which the two differ."""

    twists: bool
    force: str  # the letter and the key of the internal force
    dimension: Dimension
    reaction: tuple[str, str]  # its letter and its key
    change: tuple[str, str]  # of a part, from its start to its end
    movement: tuple[str, str]  # of a point
    moves_by: Dimension
    stiffness: tuple[str, str]  # the letters of the modulus and of the section's property
    of_section: Dimension

    @property
    def per_length(self) -> Dimension:
        return Dimension(self.dimension.force, self.dimension.length - 1)

    @property
    def per_length_as_printed(self) -> Dimension:
        return TORQUE_PER_LENGTH if self.twists else self.per_length

    @property
    def rigidity(self) -> Dimension:
        return Dimension(1, self.of_section.length - 2)

    @property
    def spring(self) -> Dimension:
        return Dimension(1, self.dimension.length - self.moves_by.length)


@dataclass(frozen=True, eq=False)
class Member:
    """`size` is its A or J where that is given in the place of a section, and `stiffness` its EA or GJ."""

    name: str
    start: Point
    end: Point
    modulus: Exact | None = None
    size: Exact | None = None
    stiffness: Exact | None = None
    section: Any = None  # the subject's own
    allowable: Allowable | None = None
    data: Mapping[str, Exact] = field(default_factory=dict)  # alpha, nu and K

    @property
    def tapers(self) -> bool:
        area = section_properties(self.section).area if isinstance(self.section, Section) else None
        return any(value and X in value.symbols for value in (self.size, self.stiffness, area))

    @property
    def index(self) -> str:
        return self.name or self.start.name + self.end.name


@dataclass(frozen=True, eq=False)
class Part:
    """A member between two points where something is joined to it. `load` is per length, and a function of x."""

    member: Member
    start: Point
    end: Point
    index: str  # of its symbols
    load: Exact = ZERO
    temperature: Exact = ZERO
    misfit: Exact = ZERO

    @property
    def length(self) -> Exact:
        return self.end.at.x - self.start.at.x


class Support(NamedTuple):
    """A gap lies beyond its end."""

    point: Point
    gap: Exact = ZERO
    stiffness: Exact | None = None


class Rate(NamedTuple):
    """A power or a speed, in its own unit; with none, in the problem's units and seconds."""

    size: Exact
    unit: str


class Load(NamedTuple):
    point: Point
    value: Exact
    power: Rate | None = None  # that it comes from


@dataclass(frozen=True, eq=False)
class Rod:
    """`chain` has one part from each point to the next; the parts `beside` it act together with those."""

    points: tuple[Point, ...]
    chain: tuple[Part, ...]
    beside: tuple[Part, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]

    @property
    def parts(self) -> list[Part]:
        """From left to right."""
        return sorted((*self.chain, *self.beside), key=lambda part: self.points.index(part.start))

    def between(self, first: Point, second: Point) -> tuple[Part, ...]:
        """The parts of the chain from one point to the other, in either order."""
        low, high = sorted(map(self.points.index, (first, second)))
        return self.chain[low:high]

    def way(self, start: Point, end: Point) -> int:
        return 1 if self.points.index(end) >= self.points.index(start) else -1

    def alongside(self, part: Part) -> list[Part]:
        """Those that a cut through a part of the chain also meets."""
        return [other for other in self.beside if part in self.between(other.start, other.end)]


@dataclass(frozen=True, eq=False)
class Assembly:
    """One rod; or two shafts, joined by the `gears` at one point of each."""

    action: Action
    rods: tuple[Rod, ...]
    members: tuple[Member, ...]
    gears: Mapping[Point, Exact] = field(default_factory=dict)  # their radii, or their numbers of `teeth`
    teeth: bool = False
    speed: Rate | None = None  # of the first shaft
    upright: bool = False
    line_loads: tuple[LineLoad, ...] = ()

    @property
    def parts(self) -> list[Part]:
        return [part for rod in self.rods for part in rod.parts]

    @property
    def tapers(self) -> bool:
        return any(member.tapers for member in self.members)

    def rod_of(self, point: Point) -> Rod:
        return next(rod for rod in self.rods if point in rod.points)

    def gear_of(self, rod: Rod) -> Point | None:
        return next((point for point in self.gears if point in rod.points), None)


class LineLoad(NamedTuple):
    """As the file gives it, for the statement and the sketch. A weight is per volume."""

    start: Point
    end: Point
    intensity: Exact
    weight: bool = False
