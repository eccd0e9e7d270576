"""How high the ordinates of a diagram are drawn, and on which side."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from stepsolver.model.geometry import End, Interval, S
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Diagram

_VISIBLE = 5.0  # an ordinate lower than this hides in the axis
_NOTHING = 1e-6
_SHORTEST_LOBE, _MOST_ENLARGED = 4, 5.0  # in hatching lines, and times

Outline = Sequence[tuple[complex, complex, float]]  # the foot, the tip and the value of each ordinate
Samples = Mapping[Interval, Sequence[float]]  # the values of a diagram at equal steps along each interval


def _common_scale(view: View, values: Sequence[float], diagram: Diagram) -> float:
    """Points on the paper to one unit of the internal force. Steps need less height than slopes and curves."""
    spread, largest = max(values) - min(values), max(map(abs, values))
    stepped = not any(S in function.symbols for function in diagram.ordinates.values())
    if not spread:
        return 0
    if not diagram.structure.level:
        places = [view.at(point.at) for point in diagram.structure.points]
        size = max(abs(first - second) for first, second in combinations(places, 2))
        highest = min(max(0.135 * size, 22), 44)
        return highest * (0.75 if stepped else 1) / largest
    if stepped:
        return min(40 / spread, 24 / largest)
    return min(56 / spread, 40 / largest)


def _fields(samples: Samples, scale: float) -> list[list[Interval]]:
    """Beams in one line along which the diagram runs on without a jump."""

    def runs_on(before: Interval, after: Interval) -> bool:
        jump = (samples[before][-1] - samples[after][0]) * scale
        return before.end is after.start and before.tangent == after.tangent and abs(jump) < _NOTHING

    fields: list[list[Interval]] = []
    for beam in samples:
        if field := next((field for field in fields if runs_on(field[-1], beam)), None):
            field.append(beam)
        else:
            fields.append([beam])
    return fields


def _raised(height: float) -> float:
    """Low heights are made visible, and keep their order."""
    return max(height, 0.75 * _VISIBLE + 0.25 * height)


class _Law(NamedTuple):
    """height = scale·value + lift. Values with the sign of `lobe` are enlarged by its size."""

    scale: float
    lift: float = 0.0
    lobe: float = 0.0

    def height(self, value: float) -> float:
        if value * self.lobe > 0:
            return self.scale * value * abs(self.lobe)
        return self.scale * value + self.lift


def _lobe(heights: Sequence[float]) -> float:
    """The signed factor for a low hump between two zeros, such as the sagging beside a crown hinge; 0 if none."""
    for sign in (1, -1):
        inside = [height * sign for height in heights if height * sign > _NOTHING]
        enclosed = max(heights[0] * sign, heights[-1] * sign) <= _NOTHING
        if enclosed and len(inside) >= _SHORTEST_LOBE and max(inside) < _VISIBLE - 1:
            return sign * min((_VISIBLE - 1) / max(inside), _MOST_ENLARGED)
    return 0.0


def _law(field: Sequence[Sequence[float]], scale: float) -> _Law:
    heights = [value * scale for beam in field for value in beam]
    least, peak = min(map(abs, heights)), max(map(abs, heights))
    one_signed = min(heights) > _NOTHING or max(heights) < -_NOTHING
    if one_signed and len(field) > 1 and least < _VISIBLE / 2 and peak > _VISIBLE:
        squeeze = (peak - _raised(least)) / (peak - least)
        return _Law(scale * squeeze, math.copysign(peak * (1 - squeeze), heights[0]))
    if peak > _VISIBLE:
        return _Law(scale, lobe=_lobe(heights))
    if peak > _NOTHING:
        return _Law(scale * (_raised(peak) / peak))
    return _Law(scale)


def _overlapping_corners(view: View, structure: Structure, samples: Samples, side: int) -> int:
    """How often the ordinates of two members both stand in the angle between them."""

    def leans_towards(end: End, other: End) -> bool:
        value = samples[end.interval][0 if end.sign > 0 else -1]
        offset = view.vector(end.interval.tangent) * 1j * side * value
        return (offset / view.vector(other.interval.away_from(other.point))).real > _NOTHING

    pairs = (pair for point in structure.points for pair in combinations(structure.beam_ends(point), 2))
    return sum(leans_towards(first, second) and leans_towards(second, first) for first, second in pairs)


class Heights:
    """The scale is common to all, except where a part of the diagram would hide in the axis.

    That part is enlarged from jump to jump, so that no false jump or kink appears.
    `others` are values that are drawn for comparison: then nothing is enlarged.
    """

    def __init__(self, view: View, diagram: Diagram, samples: Samples, others: Sequence[float]) -> None:
        values = [0.0, *others, *(value for each in samples.values() for value in each)]
        scale, sides = _common_scale(view, values, diagram), [diagram.side]
        if diagram.either_side:
            sides.append(-diagram.side)
        side = min(sides, key=lambda side: _overlapping_corners(view, diagram.structure, samples, side))
        self.normals = {beam: view.vector(beam.tangent) * 1j * side for beam in samples}
        self.laws = dict.fromkeys(samples, _Law(scale))
        if not others:
            for field in _fields(samples, scale):
                self.laws |= dict.fromkeys(field, _law([samples[beam] for beam in field], scale))
        self.enlarged = any(law != _Law(scale) for law in self.laws.values())

    def offset(self, beam: Interval, value: float) -> complex:
        """From the axis to the outline."""
        return self.normals[beam] * self.laws[beam].height(value)
