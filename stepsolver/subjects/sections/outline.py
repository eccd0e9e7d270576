"""The outlines of a section's parts in floats, for drawing them and for telling where they overlap."""

from __future__ import annotations

import math
from itertools import pairwise

from stepsolver.algebra.samples import Sample
from stepsolver.model.geometry import Y
from stepsolver.subjects.sections.model import Circle, Part, Polygon

Outline = list[tuple[float, float]]
_SIDES = 240


def outline(part: Part, sample: Sample) -> Outline:
    if isinstance(part, Polygon):
        return [(corner.x.at(sample), corner.y.at(sample)) for corner in part.corners]
    if isinstance(part, Circle):
        x, y, radius = part.centre.x.at(sample), part.centre.y.at(sample), part.diameter.at(sample) / 2
        first = math.atan2(float(part.bulge.y), float(part.bulge.x)) - math.pi / 2 if part.bulge else 0.0
        angles = (first + math.tau * n / _SIDES for n in range(_SIDES // 2 + 1 if part.bulge else _SIDES))
        return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]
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
    low = max(min(y for _, y in shape) for shape in (first, second))
    high = min(max(y for _, y in shape) for shape in (first, second))
    corners = {y for shape in (first, second) if len(shape) < 50 for _, y in shape if low < y < high}
    area = 0.0
    for bottom, top in pairwise(sorted({low, high, *corners}) if low < high else ()):
        for strip in range(40):
            y = bottom + (top - bottom) * (strip + 0.5) / 40
            others = chords(second, y)
            area += (
                sum(max(0.0, min(b, d) - max(a, c)) for a, b in chords(first, y) for c, d in others)
                * (top - bottom)
                / 40
            )
    return area


def crosses_itself(shape: Outline) -> bool:
    def turn(a: tuple[float, float], b: tuple[float, float], c: tuple[float, float]) -> float:
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    sides = list(pairwise([*shape, shape[0]]))
    return any(
        turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0
        for number, (a, b) in enumerate(sides)
        for c, d in sides[number + 2 :]
    )
