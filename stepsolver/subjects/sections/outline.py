"""The outlines of a section's parts in floats, for drawing them and for telling where they overlap."""

from __future__ import annotations

import math
from itertools import pairwise

from stepsolver.algebra.samples import Sample
from stepsolver.model.geometry import Y
from stepsolver.subjects.sections.model import Circle, Part, Polygon, Profile

Corner = tuple[float, float]
Outline = list[Corner]
_SIDES = 240  # of the polygon that stands for a circle
_STRIPS = 40  # between two corners, when an area is summed


def outline(part: Part, sample: Sample) -> Outline:
    """The part as a polygon, with the sample's numbers for its symbols."""
    if isinstance(part, Polygon):
        return [(corner.x.at(sample), corner.y.at(sample)) for corner in part.corners]
    if isinstance(part, Circle):
        return _circle_outline(part, sample)
    return _profile_outline(part, sample)


def _circle_outline(part: Circle, sample: Sample) -> Outline:
    x, y, radius = part.centre.x.at(sample), part.centre.y.at(sample), part.diameter.at(sample) / 2
    start, count, corner = 0.0, _SIDES, []
    if part.bulge:
        shares = {"half_circle": 2, "quarter_circle": 4}[part.kind]
        start = math.atan2(float(part.bulge.y), float(part.bulge.x)) - math.pi / shares
        count = _SIDES // shares + 1
    if part.kind == "quarter_circle":
        corner = [(x, y)]
    angles = (start + math.tau * n / _SIDES for n in range(count))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles] + corner


def _profile_outline(part: Profile, sample: Sample) -> Outline:
    low, high, axis = part.bottom.at(sample), part.top.at(sample), part.axis.at(sample)
    heights = [low + (high - low) * min(max(n / 60, 1e-9), 1 - 1e-9) for n in range(61)]
    right = [(axis + part.width.at(sample | {Y: y}).real / 2, y) for y in heights]
    return right + [(2 * axis - x, y) for x, y in reversed(right)]


def chords(shape: Outline, y: float) -> list[tuple[float, float]]:
    """Where the horizontal line at `y` runs inside the outline."""
    sides = pairwise([*shape, shape[0]])
    cuts = sorted(x1 + (x2 - x1) * (y - y1) / (y2 - y1) for (x1, y1), (x2, y2) in sides if (y1 <= y) != (y2 <= y))
    return list(zip(cuts[::2], cuts[1::2], strict=True))


def shared_area(first: Outline, second: Outline) -> float:
    """The area inside both outlines, summed over horizontal strips."""
    low = max(min(y for _, y in shape) for shape in (first, second))
    high = min(max(y for _, y in shape) for shape in (first, second))
    if not low < high:
        return 0.0
    corners = {y for shape in (first, second) if len(shape) < 50 for _, y in shape if low < y < high}
    area = 0.0
    for bottom, top in pairwise(sorted({low, high, *corners})):
        for strip in range(_STRIPS):
            y = bottom + (top - bottom) * (strip + 0.5) / _STRIPS
            area += _shared_width(first, second, y) * (top - bottom) / _STRIPS
    return area


def _shared_width(first: Outline, second: Outline, y: float) -> float:
    others = chords(second, y)
    return sum(
        max(0.0, min(right, other_right) - max(left, other_left))
        for left, right in chords(first, y)
        for other_left, other_right in others
    )


def crosses_itself(shape: Outline) -> bool:
    """Whether two sides cross: each then has the ends of the other on either hand."""
    sides = list(pairwise([*shape, shape[0]]))
    return any(
        _straddles(side, other) and _straddles(other, side)
        for number, side in enumerate(sides)
        for other in sides[number + 2 :]
    )


def _straddles(side: tuple[Corner, Corner], other: tuple[Corner, Corner]) -> bool:
    (x1, y1), (x2, y2) = side
    first, second = ((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x, y in other)
    return first * second < 0
