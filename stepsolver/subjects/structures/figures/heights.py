"""How high the ordinates of a diagram are drawn."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from stepsolver.model.geometry import Interval, S
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.pictures import Diagram

_VISIBLE = 4.0  # an ordinate lower than this hides in the axis
_NOTHING = 1e-6


def _common_scale(values: Sequence[float], level: bool, stepped: bool) -> float:
    """Points on the paper to one unit of the internal force. Steps need less height than slopes and curves."""
    spread, largest = max(values) - min(values), max(map(abs, values))
    if not spread:
        return 0
    if not level:
        return (17 if stepped else 23) / largest
    if stepped:
        return min(40 / spread, 24 / largest)
    return min(54 / spread, 38 / largest)


def _fields(samples: Mapping[Interval, Sequence[float]], scale: float) -> list[list[Interval]]:
    """Beams in one line along which the diagram runs on, with neither a jump nor a zero where they meet."""

    def runs_on(before: Interval, after: Interval) -> bool:
        left, right = samples[before][-1] * scale, samples[after][0] * scale
        return (
            before.end is after.start and before.tangent == after.tangent and abs(left - right) < _NOTHING < abs(left)
        )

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


class Heights:
    """height = scale·value + lift. The scale is common to all, except in a field that would hide in the axis.

    Such a field is enlarged as a whole, so that lines stay straight and no false jump appears.
    `others` are values that are drawn for comparison: then nothing is enlarged.
    """

    def __init__(
        self, view: View, diagram: Diagram, samples: Mapping[Interval, Sequence[float]], others: Sequence[float]
    ) -> None:
        values = [0.0, *others, *(value for each in samples.values() for value in each)]
        stepped = not any(S in function.symbols for function in diagram.ordinates.values())
        scale = _common_scale(values, diagram.structure.level, stepped)
        self.normals = {beam: view.vector(beam.tangent) * 1j * diagram.side for beam in samples}
        self.laws = dict.fromkeys(samples, (scale, 0.0))
        if not others:
            for field in _fields(samples, scale):
                self.laws |= dict.fromkeys(field, self._law([samples[beam] for beam in field], scale))

    @staticmethod
    def _law(field: Sequence[Sequence[float]], scale: float) -> tuple[float, float]:
        heights = [value * scale for beam in field for value in beam]
        least, peak = min(map(abs, heights)), max(map(abs, heights))
        if _NOTHING < peak < _VISIBLE:
            return scale * _raised(peak) / peak, 0.0
        one_signed = min(heights) > _NOTHING or max(heights) < -_NOTHING
        if one_signed and len(field) > 1 and least < _VISIBLE / 2:
            squeeze = (peak - _raised(least)) / (peak - least)
            return scale * squeeze, math.copysign(peak * (1 - squeeze), heights[0])
        return scale, 0.0

    def offset(self, beam: Interval, value: float) -> complex:
        """From the axis to the outline."""
        scale, lift = self.laws[beam]
        return self.normals[beam] * (scale * value + lift)
