"""Areas, centroids and second moments of the parts of a section."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cmp_to_key
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import PI, ZERO, Exact, exact, total
from stepsolver.model.geometry import UP, Vector, X, Y
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Profile, Rolled, Section


class Properties(NamedTuple):
    """Second moments are about the centroid. A hole's are negative, like its area. All are times the modular ratio."""

    area: Exact
    centroid: Vector
    ix: Exact
    iy: Exact
    ixy: Exact


def edges(polygon: Polygon) -> list[tuple[Vector, Vector]]:
    """Each side as its two ends, counter-clockwise."""
    return list(zip(polygon.corners, (*polygon.corners[1:], polygon.corners[0]), strict=True))


def part_properties(part: Part) -> Properties:
    """The area, centroid and own second moments of one part."""
    if isinstance(part, Rolled):
        found = Properties(part.area, part.centroid, part.ix, part.iy, part.ixy)
    elif isinstance(part, Polygon):
        found = _polygon(part)
    elif isinstance(part, Circle):
        found = _circle(part)
    else:
        found = _profile(part)
    sign = part.ratio * part.sign
    return Properties(found.area * sign, found.centroid, found.ix * sign, found.iy * sign, found.ixy * sign)


def _profile(part: Profile) -> Properties:
    """From the width b(y): A = ∫ b dy, y_C = ∫ b·y dy / A, I_x = ∫ b·y² dy - A·y_C², I_y = ∫ b³/12 dy."""
    area, first, second = (integral(part.width * exact(Y) ** n, Y, part.bottom, part.top) for n in range(3))
    iy = integral(part.width**3, Y, part.bottom, part.top) / 12
    return Properties(area, Vector(part.axis, first / area), second - first * first / area, iy, ZERO)


def _polygon(part: Polygon) -> Properties:
    """Sums over the triangles from the origin to each edge p-q, of area ½·p×q, then moves to the centroid."""
    sides = [(p, q, p.cross(q)) for p, q in edges(part)]
    area = total(cross for _, _, cross in sides) / 2
    x = total((p.x + q.x) * cross for p, q, cross in sides) / (6 * area)
    y = total((p.y + q.y) * cross for p, q, cross in sides) / (6 * area)
    ix = total((p.y * p.y + p.y * q.y + q.y * q.y) * cross for p, q, cross in sides) / 12
    iy = total((p.x * p.x + p.x * q.x + q.x * q.x) * cross for p, q, cross in sides) / 12
    ixy = total((p.x * q.y + 2 * p.x * p.y + 2 * q.x * q.y + q.x * p.y) * cross for p, q, cross in sides) / 24
    return Properties(area, Vector(x, y), ix - area * y * y, iy - area * x * x, ixy - area * x * y)


def _circle(part: Circle) -> Properties:
    """A = πd²/4 and I = πd⁴/64. The centroid of a half or a quarter lies 2d/3π from each straight side."""
    area, inertia = PI * part.diameter**2 / 4, PI * part.diameter**4 / 64
    if part.bulge is None:
        return Properties(area, part.centre, inertia, inertia, ZERO)
    offset = 2 * part.diameter / (3 * PI)
    centroid = part.centre.plus(part.bulge.times(offset))
    if part.kind == "quarter_circle":
        moved = area / 4 * offset**2
        product = (part.diameter**4 / 128 - moved) * part.bulge.x * part.bulge.y
        return Properties(area / 4, centroid, inertia / 4 - moved, inertia / 4 - moved, product)
    across, along = inertia / 2 - area / 2 * offset**2, inertia / 2
    if part.bulge.y:
        return Properties(area / 2, centroid, across, along, ZERO)
    return Properties(area / 2, centroid, along, across, ZERO)


def section_properties(section: Section) -> Properties:
    """A = ΣAᵢ, y_C = ΣAᵢ·yᵢ / A, and by the parallel-axis theorem I_x = Σ(I_xi + Aᵢ·(yᵢ - y_C)²)."""
    parts = [part_properties(part) for part in section.parts]
    area = total(part.area for part in parts)
    centroid = Vector(*(total(part.area * part.centroid[axis] for part in parts) / area for axis in (0, 1)))
    arms = [(part, part.centroid.minus(centroid)) for part in parts]
    return Properties(
        area,
        centroid,
        total(part.ix + part.area * arm.y**2 for part, arm in arms),
        total(part.iy + part.area * arm.x**2 for part, arm in arms),
        total(part.ixy + part.area * arm.x * arm.y for part, arm in arms),
    )


def levels(part: Part, axis: Vector = UP) -> list[Exact]:
    """The coordinates along x or y at which the part starts, ends or has a corner."""
    if isinstance(part, Polygon):
        return [corner.dot(axis) for corner in part.corners]
    if isinstance(part, Circle):
        middle, radius = part.centre.dot(axis), part.diameter / 2
        if part.bulge and (facing := part.bulge.dot(axis)):
            return [middle, middle + facing * radius]
        return [middle - radius, middle + radius]
    if axis.y:
        return [part.bottom, part.top]
    return []


def ascending(values: Iterable[Exact], given: Assumptions) -> list[Exact]:
    """The distinct values in order. Refuses if the assumptions leave the order open."""
    return sorted(dict.fromkeys(values), key=cmp_to_key(given.compare))


def extent(section: Section, given: Assumptions) -> tuple[Exact, Exact]:
    """The heights of the lowest and the highest fibre."""
    heights = [height for part in section.parts if not part.hole for height in levels(part)]
    order = cmp_to_key(given.compare)
    return min(heights, key=order), max(heights, key=order)


def is_tapered(section: Section) -> bool:
    return X in section_properties(section).ix.symbols
