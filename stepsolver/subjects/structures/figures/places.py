"""Dimensions on a diagram: where its extremes and zeros are."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.model.geometry import Interval, S
from stepsolver.model.units import LENGTH
from stepsolver.render.figures.canvas import THIN, unit
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.structures.figures.heights import Heights
from stepsolver.subjects.structures.pictures import Diagram

_SHORTEST = 12.0  # a dimension shorter than this is a blot, and is taken from the other end
_OFFSET, _CLEAR_OF_THE_DIAGRAM, _WIDEST = 8.0, 22.0, 95.0


def _is_slope_of(slope: Diagram, diagram: Diagram) -> bool:
    """As Q is of M."""
    beams = diagram.structure.beams
    if slope.structure is not diagram.structure or not any(slope.ordinates[beam] for beam in beams):
        return False
    return all(derivative(diagram.ordinates[b], S) in (slope.ordinates[b], -slope.ordinates[b]) for b in beams)


def _zeros(view: View, diagram: Diagram, interval: Interval, heights: Sequence[float]) -> list[Exact]:
    tiny = 1e-9 * max(map(abs, heights))
    if min(heights) >= -tiny or max(heights) <= tiny:
        return []
    given = view.wording.problem.assumptions
    return [root.place for root in sign_changes(diagram.ordinates[interval], S, ZERO, interval.length, given) or ()]


def dimension_places(
    view: View, diagram: Diagram, samples: Mapping[Interval, Sequence[float]], across: Heights
) -> None:
    """An extreme of M is dimensioned once: as the zero of Q, where the figure shows Q too."""
    others = [panel for panel in view.figure.panels if isinstance(panel, Diagram) and panel is not diagram]
    slope = next((other for other in others if _is_slope_of(other, diagram)), None)
    integral = next((other for other in others if _is_slope_of(diagram, other)), None)
    for interval, heights in samples.items():
        length = view.number(interval.length)
        peaks = [peak for peak in diagram.marks.get(interval, ()) if 1e-6 < view.number(peak) / length < 1 - 1e-6]
        places = [] if slope else list(peaks)
        if integral or (slope and diagram.structure.level):
            places += _zeros(view, diagram, interval, heights)
        view.plumb_lines += [view.at(interval.position(place)) for place in (*peaks, *places)]
        places.sort(key=view.number)
        # The first place is measured from the interval's start, and a last one from its end.
        for place, origin in zip([*places[:1], *places[1:][-1:]], (ZERO, interval.length), strict=False):
            if abs(view.number(place - origin)) * view.scale < _SHORTEST:
                origin = interval.length - origin
            between = view.number(diagram.ordinates[interval], s=view.number(place + origin) / 2)
            _dimension(view, interval, origin, place, -unit(across.offset(interval, between)))


def _dimension(view: View, interval: Interval, origin: Exact, place: Exact, side: complex) -> None:
    """On the side of the axis that the diagram leaves empty."""
    distance = origin - place if origin else place
    run = view.vector(interval.tangent).real
    slanted = bool(interval.tangent.x and interval.tangent.y)
    if slanted:
        distance *= interval.tangent.x if run > 0 else -interval.tangent.x  # the working is in the horizontal x
    distance = distance.subs(view.wording.problem.assumptions.values)
    text = view.text(Phrase("label.flat", value=Quantity(distance, LENGTH)))
    if text.size.real > _WIDEST:
        return
    ends = [view.at(interval.position(each)) for each in (origin, place)]
    if slanted:
        level = min(end.imag for end in ends) - _CLEAR_OF_THE_DIAGRAM
        for end in ends:
            view.canvas.line([end, complex(end.real, level)], THIN)
        view.canvas.dimension(complex(ends[0].real, level), complex(ends[1].real, level), text, -1j)
        return
    for end in ends:
        view.canvas.line([end, end + side * _OFFSET], THIN)
    view.canvas.dimension(ends[0] + side * _OFFSET, ends[1] + side * _OFFSET, text, side)
