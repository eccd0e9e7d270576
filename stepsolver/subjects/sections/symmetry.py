"""Whether a section is its own mirror image about an axis through its centroid."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import Vector, Y
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Section


def is_symmetric(section: Section, centroid: Vector, axis: int) -> bool:
    """Part for part, left to right for `axis` 0 and top to bottom for 1."""
    flip = (-1, 1) if axis == 0 else (1, -1)
    as_it_is, mirrored = (
        Counter((part.hole, part.ratio, _image(part, centroid, *signs)) for part in section.parts)
        for signs in ((1, 1), flip)
    )
    return as_it_is == mirrored


def _image(part: Part, centroid: Vector, across: int, up: int) -> Hashable:
    """What fixes the part, measured from the centroid, with x and y times these signs."""

    def image(arm: Vector) -> tuple[Exact, Exact]:
        return arm.x * across, arm.y * up

    if isinstance(part, Polygon):
        return frozenset(image(corner.minus(centroid)) for corner in part.corners)
    if isinstance(part, Circle):
        return image(part.centre.minus(centroid)), part.diameter, part.bulge and image(part.bulge)
    ends = frozenset(image(Vector(part.axis, y).minus(centroid)) for y in (part.bottom, part.top))
    return ends, part.width.subs({Y: centroid.y + exact(Y) * up})
