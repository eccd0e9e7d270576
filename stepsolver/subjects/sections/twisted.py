"""The kinds of section that have a theory of torsion, told from their parts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ZERO, Exact, fraction
from stepsolver.model.geometry import Vector
from stepsolver.model.units import LENGTH, Units
from stepsolver.reading.document import Node
from stepsolver.reading.values import Values
from stepsolver.subjects.sections import rolled
from stepsolver.subjects.sections.contacts import contacts
from stepsolver.subjects.sections.geometry import edges
from stepsolver.subjects.sections.model import Circle, Polygon, Rolled, Section
from stepsolver.working.terms import size_of

_ODD = range(1, 400, 2)
_THIN = 4  # the least width of a thin plate, in thicknesses


class Round(NamedTuple):
    outer: Exact
    inner: Exact = ZERO


class Oblong(NamedTuple):
    """Its coefficients come from Saint-Venant's series: τ_max = T/(c₁ab²) and J = c₂ab³."""

    long: Exact
    short: Exact
    upright: bool

    @property
    def coefficients(self) -> tuple[Exact, Exact]:
        n = float(self.long / self.short)
        stiffness = (1 - 192 / (math.pi**5 * n) * sum(math.tanh(k * math.pi * n / 2) / k**5 for k in _ODD)) / 3
        return _rounded(stiffness / abs(self._gradient(0.5j))), _rounded(stiffness)

    def _gradient(self, place: complex) -> complex:
        """Of the stress function, over Gθb. The place is along and across the long side, in short sides."""
        half, along, across = float(self.long / self.short) / 2, 0.0, -2 * place.imag
        for k in _ODD:
            near, far = (math.exp(k * math.pi * (way * place.real - half)) for way in (1, -1))
            weight = 8 / (math.pi * k) ** 2 * (-1) ** (k // 2) / (1 + math.exp(-2 * k * math.pi * half))
            along -= weight * (near - far) * math.cos(k * math.pi * place.imag)
            across += weight * (near + far) * math.sin(k * math.pi * place.imag)
        return complex(along, across)

    def shares(self, place: complex) -> Vector:
        """The stress over τ_max, at a place from the centre in short sides, under a counter-clockwise torque."""
        turn = 1j if self.upright else 1
        stress = -1j * turn * self._gradient(place / turn) / abs(self._gradient(0.5j))
        return Vector(
            *(
                fraction(round(each * 200), 200) if abs(each) < 0.005 else _rounded(each, 3)
                for each in (stress.real, stress.imag)
            )
        )


class Wall(NamedTuple):
    length: Exact
    thickness: Exact


class Cell(NamedTuple):
    """One thin closed cell. Each wall runs from a corner of the mid-line to the next, counter-clockwise."""

    corners: Sequence[Vector]
    walls: Sequence[Wall]


class Plates(NamedTuple):
    """A thin open section."""

    walls: Sequence[Wall]


Twisted = Round | Oblong | Cell | Plates


def _rounded(value: float, places: int = 4) -> Exact:
    return fraction(round(value * 10**places), 10**places)


def _length(way: Vector, given: Assumptions) -> Exact:
    return given.square_root(way.dot(way)) if way.x and way.y else size_of(way.x + way.y, given)


def _sides(part: Polygon, given: Assumptions) -> Wall:
    sizes = [_length(end.minus(start), given) for start, end in edges(part)[:2]]
    return Wall(*sorted(sizes, key=lambda size: -size.at(given.sample)))


def _cell(outer: Polygon, hole: Polygon, given: Assumptions) -> Cell | None:
    """If the hole follows the outline."""
    ways = [end.minus(start) for start, end in edges(outer)]
    for shift in range(len(hole.corners) * (len(hole.corners) == len(ways))):
        inner = [*hole.corners[shift:], *hole.corners[:shift]]
        pairs = zip(ways, inner, [*inner[1:], inner[0]], strict=True)
        if all(
            not way.cross(end.minus(start)) and way.dot(end.minus(start)).at(given.sample) > 0
            for way, start, end in pairs
        ):
            middle = [
                first.plus(second).times(fraction(1, 2)) for first, second in zip(outer.corners, inner, strict=True)
            ]
            walls = [
                Wall(
                    _length(middle[(n + 1) % len(ways)].minus(middle[n]), given),
                    way.cross(inner[n].minus(outer.corners[n])) / _length(way, given),
                )
                for n, way in enumerate(ways)
            ]
            return Cell(middle, walls)
    return None


def _plates_of(profile: Rolled, units: Units) -> Plates:
    """Without its fillets."""
    entry = rolled.entries()[rolled.folded(profile.designation)]
    h, b, tw, tf = (entry[key] * entry.units.factor_to(units, LENGTH) for key in ("h", "b", "tw", "tf"))
    flanges = 1 if entry.family == "L" else 2
    return Plates([*[Wall(b, tf)] * flanges, Wall(h - flanges * tf, tw)])


def twisted(section: Section, given: Assumptions, units: Units) -> Twisted | None:
    """The section is in `units`."""
    parts, first = section.parts, section.parts[0]
    holes, polygons = [part.hole for part in parts], [part for part in parts if isinstance(part, Polygon)]
    circles = [part for part in parts if isinstance(part, Circle) and part.kind == "circle"]
    if section.materials:
        return None
    if len(circles) == len(parts) and holes in ([False], [False, True]) and circles[0].centre == circles[-1].centre:
        return Round(*(circle.diameter for circle in circles))
    if len(polygons) == 2 and holes == [False, True]:
        return _cell(polygons[0], polygons[1], given)
    if isinstance(first, Rolled) and len(parts) == 1:
        return _plates_of(first, units)
    if any(holes) or any(part.kind != "rectangle" for part in parts):
        return None
    walls = [_sides(part, given) for part in polygons]
    if len(parts) == 1:
        start, end = edges(polygons[0])[0]
        upright = bool(end.x - start.x) == (_length(end.minus(start), given) != walls[0].length)
        return None if (walls[0].length / walls[0].thickness).symbols else Oblong(*walls[0], upright)
    joints = sum(any(True for _ in contacts(*pair, given.sample)) for pair in combinations(parts, 2))
    return Plates(walls) if joints < len(parts) else None


def read_twisted(section: Section, node: Node, values: Values) -> Twisted:
    given = values.assumptions()
    shape = twisted(section, given, values.units)
    if shape is None:
        raise node.error(
            "There is no theory of torsion for this section.",
            "Use a circle, a tube, a rectangle whose sides have a known ratio, an open section of rectangles, "
            "or one closed cell, written as a box or as a polygon with a hole.",
        )
    if isinstance(shape, Cell | Plates):
        longest = max(shape.walls, key=lambda wall: wall.length.at(given.sample)).length
        if any(given.sign(longest - _THIN * wall.thickness) == -1 for wall in shape.walls):
            values.warn(node, "The walls are not thin, so the formulas for torsion are rough.")
    return shape
