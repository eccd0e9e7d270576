"""Areas, centroids and second moments of the parts of a section."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cmp_to_key
from typing import NamedTuple

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import PI, ZERO, Exact, exact, total
from stepsolver.model.geometry import UP, Vector, Y
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Section


class Properties(NamedTuple):
    """Second moments are about the centroid. A hole's are negative, like its area."""

    area: Exact
    centroid: Vector
    ix: Exact
    iy: Exact
    ixy: Exact


def edges(polygon: Polygon) -> list[tuple[Vector, Vector]]:
    return list(zip(polygon.corners, (*polygon.corners[1:], polygon.corners[0]), strict=True))


def part_properties(part: Part) -> Properties:
    if isinstance(part, Polygon):
        found = _polygon(part)
    elif isinstance(part, Circle):
        found = _circle(part)
    else:
        area, first, second = (integral(part.width * exact(Y) ** n, Y, part.bottom, part.top) for n in range(3))
        sideways = integral(part.width**3, Y, part.bottom, part.top) / 12
        found = Properties(area, Vector(part.axis, first / area), second - first * first / area, sideways, ZERO)
    sign = -1 if part.hole else 1
    return Properties(found.area * sign, found.centroid, found.ix * sign, found.iy * sign, found.ixy * sign)


def _polygon(part: Polygon) -> Properties:
    sides = [(a, b, a.cross(b)) for a, b in edges(part)]
    area = total(twice for _, _, twice in sides) / 2
    x = total((a.x + b.x) * twice for a, b, twice in sides) / (6 * area)
    y = total((a.y + b.y) * twice for a, b, twice in sides) / (6 * area)
    ix = total((a.y * a.y + a.y * b.y + b.y * b.y) * twice for a, b, twice in sides) / 12
    iy = total((a.x * a.x + a.x * b.x + b.x * b.x) * twice for a, b, twice in sides) / 12
    ixy = total((a.x * b.y + 2 * a.x * a.y + 2 * b.x * b.y + b.x * a.y) * twice for a, b, twice in sides) / 24
    return Properties(area, Vector(x, y), ix - area * y * y, iy - area * x * x, ixy - area * x * y)


def _circle(part: Circle) -> Properties:
    area, inertia = PI * part.diameter**2 / 4, PI * part.diameter**4 / 64
    if part.bulge is None:
        return Properties(area, part.centre, inertia, inertia, ZERO)
    reach = 2 * part.diameter / (3 * PI)
    across, along = inertia / 2 - area / 2 * reach**2, inertia / 2
    ix, iy = (across, along) if part.bulge.y else (along, across)
    return Properties(area / 2, part.centre.plus(part.bulge.times(reach)), ix, iy, ZERO)


def section_properties(section: Section) -> Properties:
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
        facing = part.bulge.dot(axis) if part.bulge else ZERO
        middle, radius = part.centre.dot(axis), part.diameter / 2
        return [middle, middle + facing * radius] if facing else [middle - radius, middle + radius]
    return [part.bottom, part.top] if axis.y else []


def ascending(values: Iterable[Exact], given: Assumptions) -> list[Exact]:
    return sorted(dict.fromkeys(values), key=cmp_to_key(given.compare))


def extent(section: Section, given: Assumptions) -> tuple[Exact, Exact]:
    """The heights of the lowest and the highest fibre."""
    heights = [height for part in section.parts if not part.hole for height in levels(part)]
    order = cmp_to_key(given.compare)
    return min(heights, key=order), max(heights, key=order)
