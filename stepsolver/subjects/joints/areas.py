"""The areas that resist each way in which a joint may fail. A vessel's riveted seam has the same ones."""

from __future__ import annotations

from stepsolver.algebra.exact import PI, exact
from stepsolver.steps.formula import Formula, Operand, times
from stepsolver.steps.sources import mistakable


def sheared(planes: int, diameter: Formula) -> Formula:
    """Of one fastener: π·d²/4 for each plane."""
    circle = times(PI, mistakable(diameter, "radius_in_area", diameter.value / 2) ** 2) / 4
    if planes == 1:
        return mistakable(circle, "double_for_single", 2 * circle.value)
    return times(mistakable(times(planes), "single_for_double", exact(1)), circle)


def bearing(diameter: Formula, thickness: Formula) -> Formula:
    """Of one hole: its projection d·t."""
    return times(mistakable(diameter, "curved_bearing", PI * diameter.value / 2, PI * diameter.value), thickness)


def net(width: Formula, holes: Operand, diameter: Formula, thickness: Formula) -> Formula:
    """Of the plate through a row of holes: (b - n·d)·t."""
    lost = times(holes, diameter)
    return times(width - mistakable(lost, "gross_for_net", 0 * lost.value), thickness)
