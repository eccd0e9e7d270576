"""The values that are written on a diagram."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import End, Interval, S
from stepsolver.render.figures.canvas import NORMAL, unit
from stepsolver.render.figures.spots import LabelRequest
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.figures.axes import Axes
from stepsolver.subjects.structures.figures.legend import Legend
from stepsolver.subjects.structures.pictures import Diagram

_UNSEEN = 2.0  # a peak that hides in the axis
_LOW = 13.0  # an ordinate too low for its value to stand beside it; that may then stand across the axis


def _stretches(diagram: Diagram) -> Iterable[list[Interval]]:
    """Consecutive intervals in one line over which one function holds."""
    stretches: list[list[Interval]] = []
    for beam in diagram.structure.beams:
        last = stretches[-1][-1] if stretches else None
        in_line = last and last.end is beam.start and last.tangent == beam.tangent
        if last and in_line and diagram.ordinates[last] == diagram.ordinates[beam]:
            stretches[-1].append(beam)
        else:
            stretches.append([beam])
    return stretches


def label_ordinates(view: View, diagram: Diagram, axes: Axes, legend: Legend) -> None:
    """Constant stretches each once; the marked places and the ends of the others."""
    labels = _OrdinateLabels(view, diagram, axes, legend)
    for stretch in sorted(_stretches(diagram), key=lambda stretch: S in diagram.ordinates[stretch[0]].symbols):
        function = diagram.ordinates[stretch[0]]
        if S not in function.symbols:
            labels.constant(stretch, function)
            continue
        for interval in stretch:
            for distance in diagram.marks.get(interval, ()):
                labels.varying(interval, distance, inward=0)
            labels.varying(interval, ZERO, inward=1)
            labels.varying(interval, interval.length, inward=-1)


class _OrdinateLabels:
    """Writes values beside a diagram, no place twice."""

    def __init__(self, view: View, diagram: Diagram, axes: Axes, legend: Legend) -> None:
        self.view, self.diagram, self.legend = view, diagram, legend
        self.axes, self.across = axes, axes.across
        self.on_a_frame = not diagram.structure.level
        self.done: set[tuple[float, float]] = set()
        self.corners: dict[tuple[float, float, Exact], complex] = {}

    def constant(self, stretch: Sequence[Interval], value: Exact) -> None:
        """In the middle of the stretch, which serves for its ends too."""
        view, first = self.view, stretch[0]
        offset, along = self.across.offset(first, view.number(value)), view.vector(first.tangent)
        ends = self.axes.of(first)[0], self.axes.of(stretch[-1])[1]
        for end in ends:
            self._claim(end + offset)
        top = sum(ends) / 2 + offset
        out = unit(offset or along * 1j)
        if (value or (self.on_a_frame and self.diagram.final)) and self._claim(top):
            view.canvas.label(self.legend.text(value), top, [out, out + along, out - along], first=True)

    def varying(self, interval: Interval, distance: Exact, inward: int) -> None:
        """`inward` is 1 at the start of the interval, -1 at its end and 0 between them."""
        view, value = self.view, self.diagram.ordinates[interval].subs({S: distance})
        foot = self.axes.at(interval, distance)
        offset = self.across.offset(interval, view.number(value))
        top, out, along = foot + offset, unit(offset), view.vector(interval.tangent)
        inside = -1e-9 <= view.number(distance) / view.number(interval.length) <= 1 + 1e-9
        if not (value and inside) or self._said_at_corner(value, foot, top) or not self._claim(top):
            return
        text = self.legend.text(value)
        if not inward and not value.symbols and self._is_beside_a_hinge(interval, foot):
            text = view.text(Phrase("results.peak", value=value))
        request = LabelRequest(text, top, [out, unit(out + along), unit(out - along)], 2.8, True, [out])
        if inward:
            request = self._at_an_end(request, End(interval, interval.ends[inward < 0]), along * inward)
        else:
            view.canvas.line([foot, top], NORMAL)
        if self.on_a_frame or len(request.sides) > 1:  # where ordinates meet, the dot tells which is meant
            view.canvas.circle(top, 1.1, "black")
        at_a_corner = inward and self.on_a_frame and self.diagram.structure.beam_ends(interval.ends[inward < 0])[1:]
        request.with_leader = not inward and abs(offset) < _UNSEEN
        if abs(offset) < _LOW and inward and not at_a_corner:
            request.elsewhere = foot, unit(along * inward - out)
        view.canvas.ask(request, first=True)

    def _is_beside_a_hinge(self, interval: Interval, foot: complex) -> bool:
        """So close that a bare number would be read as the value at the hinge."""
        hinged = (end for point in interval.ends if (end := End(interval, point)) in self.diagram.structure.hinged)
        return any(abs(self.axes.ends[end] - foot) < _LOW for end in hinged)

    def _at_an_end(self, request: LabelRequest, end: End, inward: complex) -> LabelRequest:
        """Where the diagram jumps on one side of the axis, each value keeps to its own side of the jump."""
        view, tip, (out,) = self.view, request.anchor, request.sides
        for other in self.diagram.structure.beam_ends(end.point):
            value = self.diagram.ordinates[other.interval].subs({S: other.interval.distance_to(end.point)})
            beyond = self.axes.ends[other] + self.across.offset(other.interval, view.number(value)) - tip
            in_line = abs(view.vector(other.interval.away_from(end.point)) + inward) < 1e-6
            if in_line and abs(beyond) > 0.01 and (beyond / out).real > -_LOW:
                ways = [out + inward, inward + 0.3 * out, inward, inward - out]
                return replace(request, towards=list(map(unit, ways)), sides=[out, inward])
        return replace(request, towards=list(map(unit, (out, out + inward, out - inward, -inward, inward))))

    def _said_at_corner(self, value: Exact, foot: complex, top: complex) -> bool:
        """At a slight bend the same ordinate stands on both members, so close that one label serves."""
        corner = (round(foot.real, 3), round(foot.imag, 3), value)
        first = self.corners.setdefault(corner, top)
        return 0 < abs(first - top) < max(22, 0.9 * abs(top - foot))

    def _claim(self, place: complex) -> bool:
        """Note that the place has its label. False if it had one already."""
        key = (round(place.real, 3), round(place.imag, 3))
        is_new = key not in self.done
        self.done.add(key)
        return is_new
