"""Marks that the figures of several subjects share: hatching, signs and chains of dimensions."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import LENGTH
from stepsolver.render.figures.canvas import NORMAL, Canvas
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity


def hatch(canvas: Canvas, feet: Sequence[complex], tops: Sequence[complex]) -> None:
    """A diagram's outline through `tops`, with a thin ordinate from each of `feet`."""
    for foot, top in zip(feet[1:-1], tops[1:-1], strict=True):
        if abs(top - foot) > 0.5:
            canvas.hatching.append((foot, top))
    canvas.line([feet[0], *tops, feet[-1]], 0.9)


def sign_mark(canvas: Canvas, centre: complex, positive: bool) -> None:
    """A plus or a minus in a circle."""
    canvas.circle(centre, 4.2)
    for way in (1, 1j) if positive else (1,):
        canvas.line([centre - way * 2.4, centre + way * 2.4], NORMAL)


def chain(view: View, stops: Sequence[Exact], side: complex, offset: float, unit_shown: bool = True) -> None:
    """A dimension chain through the coordinates `stops`, with its numbers on `side`.

    It is level, at the height `offset`, if that side is ±1j; and upright, at the abscissa `offset`, if it is ±1.
    """
    words = View(view.wording.within(data=True))
    ordered = sorted(
        {round(view.number(stop) * view.scale, 6): stop for stop in stops}.items(), key=lambda item: item[0]
    )
    axis, across = 1 + 0j, offset * 1j
    if side.real:
        axis, across = 1j, offset + 0j
    dimension = LENGTH if unit_shown else None
    gaps = [
        (low * axis + across, high * axis + across, second - first)
        for (low, first), (high, second) in pairwise(ordered)
    ]
    for place, (start, end, size) in enumerate(gaps):
        repeated = len(gaps) > 14 and place and gaps[place - 1][2] == size
        label = None
        if not repeated:
            label = Phrase("label.flat", value=Quantity(size, dimension))
        view.canvas.dimension(start, end, words.text(label), side)
