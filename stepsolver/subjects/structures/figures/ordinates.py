"""The values that are written on a diagram."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, S
from stepsolver.render.figures.canvas import NORMAL, unit
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.figures.heights import Heights
from stepsolver.subjects.structures.figures.legend import Legend
from stepsolver.subjects.structures.pictures import Diagram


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


def label_ordinates(view: View, diagram: Diagram, across: Heights, legend: Legend) -> None:
    """Constant stretches each once; the marked places and the ends of the others."""
    labels = _OrdinateLabels(view, diagram, across, legend)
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

    def __init__(self, view: View, diagram: Diagram, across: Heights, legend: Legend) -> None:
        self.view, self.diagram, self.across, self.legend = view, diagram, across, legend
        self.on_a_frame = not diagram.structure.level
        self.done: set[tuple[float, float]] = set()
        self.corners: dict[tuple[float, float, Exact], complex] = {}

    def constant(self, stretch: Sequence[Interval], value: Exact) -> None:
        """In the middle of the stretch, which serves for its ends too."""
        view, first = self.view, stretch[0]
        offset, along = self.across.offset(first, view.number(value)), view.vector(first.tangent)
        for point in (first.start, stretch[-1].end):
            self._claim(view.at(point.at) + offset)
        top = (view.at(first.start.at) + view.at(stretch[-1].end.at)) / 2 + offset
        out = unit(offset or along * 1j)
        if (value or (self.on_a_frame and self.diagram.final)) and self._claim(top):
            view.canvas.label(self.legend.text(value), top, [out, out + along, out - along])

    def varying(self, interval: Interval, distance: Exact, inward: int) -> None:
        """`inward` is 1 at the start of the interval, -1 at its end and 0 between them."""
        view, value = self.view, self.diagram.ordinates[interval].subs({S: distance})
        foot = view.at(interval.position(distance))
        offset = self.across.offset(interval, view.number(value))
        top, out, along = foot + offset, unit(offset), view.vector(interval.tangent)
        inside = -1e-9 <= view.number(distance) / view.number(interval.length) <= 1 + 1e-9
        if not (value and inside) or self._said_at_corner(value, foot, top) or not self._claim(top):
            return
        ways = [out, out + along, out - along]
        if inward:
            ways = [out, out + along * inward, out - along * inward, -along * inward]
        else:
            view.canvas.line([foot, top], NORMAL)
        if self.on_a_frame:  # where diagrams overlap, the dot tells which ordinate is meant
            view.canvas.circle(top, 1.1, "black")
        view.canvas.ordinate(self.legend.text(value), top, ways, first=not inward)

    def _said_at_corner(self, value: Exact, foot: complex, top: complex) -> bool:
        """At a slight bend the same ordinate stands on both members, so close that one label serves."""
        corner = (round(foot.real, 3), round(foot.imag, 3), value)
        first = self.corners.setdefault(corner, top)
        return 0 < abs(first - top) < max(12, 0.9 * abs(top - foot))

    def _claim(self, place: complex) -> bool:
        """Note that the place has its label. False if it had one already."""
        key = (round(place.real, 3), round(place.imag, 3))
        is_new = key not in self.done
        self.done.add(key)
        return is_new
