"""Dimensions on a diagram: where its extremes and zeros are."""

from __future__ import annotations

import math
from collections.abc import Sequence

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.model.geometry import Interval, S
from stepsolver.model.units import LENGTH
from stepsolver.render.figures.canvas import THIN, unit
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.subjects.structures.figures.axes import Axes
from stepsolver.subjects.structures.pictures import Diagram
from stepsolver.subjects.structures.statics.coordinates import dimensioned_from
from stepsolver.working.terms import size_of

_ROOM_FOR_A_LABEL = 42.0
_OFFSET, _TIER, _WIDEST = 9.0, 13.0, 95.0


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


def _places(view: View, diagram: Diagram, interval: Interval, heights: Sequence[float]) -> list[Exact]:
    """On a beam an extreme of M is dimensioned once, as the zero of Q above it. On a frame, also on M."""
    others = [panel for panel in view.figure.panels if isinstance(panel, Diagram) and panel is not diagram]
    slope = any(_is_slope_of(other, diagram) for other in others)
    zeros = []
    if slope or any(_is_slope_of(diagram, other) for other in others):
        zeros = _zeros(view, diagram, interval, heights)
    if slope and (diagram.structure.level or zeros):
        return zeros
    return [*_peaks(view, diagram, interval), *zeros]


def _peaks(view: View, diagram: Diagram, interval: Interval) -> list[Exact]:
    length = view.number(interval.length)
    return [peak for peak in diagram.marks.get(interval, ()) if 1e-6 < view.number(peak) / length < 1 - 1e-6]


def dimension_places(view: View, diagram: Diagram, axes: Axes) -> None:
    for interval, heights in axes.samples.items():
        places = sorted(_places(view, diagram, interval, heights), key=view.number)
        view.plumb_lines += [axes.at(interval, place) for place in (*_peaks(view, diagram, interval), *places)]
        given = view.wording.problem.assumptions
        pairs = dimensioned_from(interval, places, interval in diagram.backward, given)
        if not diagram.structure.level:
            for peak in (each for each in _peaks(view, diagram, interval) if each not in dict(pairs)):
                own = dimensioned_from(interval, [peak], interval in diagram.backward, given)
                if abs(axes.at(interval, peak) - axes.at(interval, own[0][1])) > _ROOM_FOR_A_LABEL:
                    pairs += own  # a shorter one is on the diagram of Q
        drawn: list[tuple[complex, float, float]] = []
        for place, origin in sorted(pairs, key=lambda pair: abs(view.number(pair[0] - pair[1]))):
            low, high = sorted(map(view.number, (place, origin)))
            between = view.number(diagram.ordinates[interval], s=(low + high) / 2)
            side = -unit(axes.across.offset(interval, between))
            under = sum(abs(other - side) < 1 and start < high and low < end for other, start, end in drawn)
            drawn.append((side, low, high))
            _dimension(axes, interval, (origin, place), side, _OFFSET + under * _TIER)


def _dimension(axes: Axes, interval: Interval, between: tuple[Exact, Exact], side: complex, offset: float) -> None:
    """On the side of the axis that the diagram leaves empty. On a slope it is level, as the working's x is."""
    view, (origin, place) = axes.view, between
    distance = size_of(place - origin, view.wording.problem.assumptions)
    slanted = bool(interval.tangent.x and interval.tangent.y)
    if slanted:
        distance *= size_of(interval.tangent.x, view.wording.problem.assumptions)
    distance = distance.subs(view.wording.problem.assumptions.values)
    text = view.text(Phrase("label.flat", value=Quantity(distance, LENGTH)))
    if text.size.real > _WIDEST:
        return
    ends = [axes.at(interval, each) for each in (origin, place)]
    feet = [end + side * offset for end in ends]
    if slanted:
        side = 1j * math.copysign(1, side.imag)
        outermost = max(ends, key=lambda end: (end / side).real)
        feet = [complex(end.real, outermost.imag) + side * offset for end in ends]
    for end, foot in zip(ends, feet, strict=True):
        view.canvas.line([end, foot], THIN)
    view.canvas.dimension(feet[0], feet[1], text, side)
