"""Diagrams of internal forces on the members' axes: hatched across the axis, signed, with their ordinates."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, S
from stepsolver.model.units import MOMENT
from stepsolver.render.figures.canvas import BOLD, NORMAL, Canvas, Pen, unit
from stepsolver.render.figures.marks import hatch, sign_mark
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.figures.heights import Heights
from stepsolver.subjects.structures.figures.legend import Legend
from stepsolver.subjects.structures.figures.members import draw_dashed_side
from stepsolver.subjects.structures.figures.places import dimension_places
from stepsolver.subjects.structures.figures.scale import fit
from stepsolver.subjects.structures.figures.sketch import draw_frame, name_points
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Diagram

_PITCH, _ONE_LABEL = 3.6, 18.0
_RIVAL = "#c01818"
_BAR_PENS = {1: Pen(0.7), 0: Pen(NORMAL, dashed=True), -1: Pen(2.2), None: Pen(1.2, "0.55")}


def draw_title(view: View, title: object, level_at: complex | None) -> None:
    """Left of a level beam's axis, or above anything else."""
    view.canvas.place_labels()
    text, bounds = view.text(title), view.canvas.bounds()
    if level_at is not None:
        view.canvas.stamp(
            text, complex(min(level_at.real - 26, bounds.low.real - 5) - text.size.real / 2, level_at.imag)
        )
    elif text.glyphs:
        view.canvas.stamp(text, complex((bounds.low + bounds.high).real / 2, bounds.high.imag + 4 + text.size.imag / 2))
        view.canvas.headed = True


def title_place(view: View, structure: Structure) -> complex | None:
    """The left end of a level beam; None for any other structure."""
    if structure.level:
        return view.at(structure.points[0].at)
    return None


def _samples(view: View, functions: Mapping[Interval, Exact]) -> dict[Interval, list[float]]:
    samples = {}
    for interval, function in functions.items():
        steps = max(4, round(view.number(interval.length) * view.scale / _PITCH))
        samples[interval] = view.along(function, interval.length, steps)
    return samples


def draw_diagram(view: View, diagram: Diagram) -> None:
    """N, Q or M across each beam, and the force in each bar; a rival diagram dashed over it."""
    structure, canvas = diagram.structure, view.canvas
    fit(view, structure)
    _enlarge_final_moments(view, diagram)
    samples = _samples(view, {interval: diagram.ordinates[interval] for interval in structure.beams})
    rival = _samples(view, diagram.rival)
    others = [*(value for each in rival.values() for value in each), *(view.number(dot[2]) for dot in diagram.dots)]
    across = Heights(view, diagram, samples, others)
    outlines = {}
    for interval, heights in (*samples.items(), *rival.items()):
        start, end = (view.at(point.at) for point in interval.ends)
        feet = [start + (end - start) * step / (len(heights) - 1) for step in range(len(heights))]
        tops = [foot + across.offset(interval, height) for foot, height in zip(feet, heights, strict=True)]
        if interval in outlines:
            canvas.line(tops, Pen(1.5, _RIVAL, dashed=True))
        else:
            outlines[interval] = list(zip(feet, tops, heights, strict=True))
            hatch(canvas, feet, tops)
    taken = draw_frame(view, structure, structure.beams, supports=False, pen=Pen(BOLD + 0.2))
    if structure.level:  # a field of one sign may run over several intervals
        _mark_signs(canvas, [[ordinate for outline in outlines.values() for ordinate in outline]])
    else:
        _mark_signs(canvas, list(outlines.values()))
    for interval, distance, value in diagram.dots:
        canvas.circle(view.at(interval.position(distance)) + across.offset(interval, view.number(value)), 2.2, _RIVAL)
    if not structure.level and (diagram.side < 0 or diagram.dimension == MOMENT):
        _draw_dashed_sides(view, outlines)
    legend = Legend(view, diagram.title, widest=75 if structure.level else 44)
    if diagram.labelled:
        dimension_places(view, diagram, samples, across)
        _label_ordinates(view, diagram, across, legend)
    if structure.bars:
        _draw_bars(view, diagram, taken, legend)
    if not structure.level:
        name_points(view, structure.points, taken)
    legend.draw()
    view.cramped |= view.room < 120 and (canvas.strays > 0 or _is_crowded(view, structure))
    view.plumb_lines += [view.at(point.at) for point in structure.points]
    view.guided = True
    numeric = not any(f.subs(view.wording.problem.assumptions.values).symbols - {S} for f in diagram.ordinates.values())
    dimension = diagram.dimension if numeric else None
    title = Phrase("label.column", label=diagram.title, drawn=True, dimension=dimension)
    draw_title(view, title, title_place(view, structure))


def _enlarge_final_moments(view: View, diagram: Diagram) -> None:
    """A frame's M has the most labels at its corners, so after N and Q it gets a row to itself."""
    panels, structure = view.figure.panels, diagram.structure
    if structure.level or len(panels) != 3 or diagram is not panels[-1] or not isinstance(panels[0], Diagram):
        return
    view.cramped |= view.room < 120
    view.scale *= min(1.45, 300 / max(view.used, 1))


def _is_crowded(view: View, structure: Structure) -> bool:
    """Whether the labels, set end to end, are longer than the members that they stand along."""
    written = sum(box.half.real * 2 + 6 for box in view.canvas.boxes)
    cornered = len({beam.tangent for beam in structure.beams}) > 1
    return cornered and written > 0.95 * view.scale * sum(
        view.number(interval.length) for interval in structure.intervals
    )


def _draw_dashed_sides(view: View, outlines: Mapping[Interval, Sequence[tuple[complex, complex, float]]]) -> None:
    """Further out where the dashes would hide a low outline."""
    for beam, outline in outlines.items():
        right = view.vector(beam.tangent) * -1j
        depth = max(((top - foot) / right).real for foot, top, _ in outline)
        gap = depth + 2.6 if 1 < depth < 6.5 else 3.6
        draw_dashed_side(view, [(view.at(beam.start.at), view.at(beam.end.at))], gap)


def _mark_signs(canvas: Canvas, outlines: Sequence[Sequence[tuple[complex, complex, float]]]) -> None:
    """One in each field that has room for it, near its centroid."""
    for outline in outlines:
        for positive, group in groupby(outline, key=lambda each: each[2] > 0):
            field = list(group)
            sizes = [abs(top - foot) for foot, top, _ in field]
            centre = sum(place * size for place, size in enumerate(sizes)) / (sum(sizes) or 1)
            roomy = [place for place in range(2, len(field) - 2) if min(sizes[place - 2 : place + 3]) > 10]
            if roomy:
                place = min(roomy, key=lambda each: abs(each - centre))
                foot, top, _ = field[place]
                sign_mark(canvas, foot + unit(top - foot) * min(sizes[place - 2 : place + 3]) / 2, positive)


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


def _label_ordinates(view: View, diagram: Diagram, across: Heights, legend: Legend) -> None:
    """Constant stretches first, each once; then the marked places and the ends of the others."""
    labels = _OrdinateLabels(view, across, legend)
    for stretch in sorted(_stretches(diagram), key=lambda stretch: S in diagram.ordinates[stretch[0]].symbols):
        function = diagram.ordinates[stretch[0]]
        if S not in function.symbols:
            labels.constant(stretch, function)
            continue
        for interval in stretch:
            for distance in diagram.marks.get(interval, ()):
                labels.varying(interval, function, distance, inward=0)
            labels.varying(interval, function, ZERO, inward=1)
            labels.varying(interval, function, interval.length, inward=-1)


class _OrdinateLabels:
    """Writes values beside a diagram, no place twice."""

    def __init__(self, view: View, across: Heights, legend: Legend) -> None:
        self.view, self.across, self.legend = view, across, legend
        self.done: set[tuple[float, float]] = set()
        self.corners: dict[tuple[float, float, Exact], complex] = {}

    def constant(self, stretch: Sequence[Interval], function: Exact) -> None:
        """In the middle of the stretch, which serves for its ends too."""
        view, first = self.view, stretch[0]
        value = function.subs({S: ZERO})
        offset = self.across.offset(first, view.number(value))
        for point in (first.start, stretch[-1].end):
            self._claim(view.at(point.at) + offset)
        top = (view.at(first.position(ZERO)) + view.at(stretch[-1].end.at)) / 2 + offset
        if value and self._claim(top):
            self._write(value, top, unit(offset), view.vector(first.tangent), inward=0)

    def varying(self, interval: Interval, function: Exact, distance: Exact, inward: int) -> None:
        """`inward` is 1 at the start of the interval, -1 at its end and 0 between them."""
        view, value = self.view, function.subs({S: distance})
        foot = view.at(interval.position(distance))
        offset = self.across.offset(interval, view.number(value))
        top = foot + offset
        inside = -1e-9 <= view.number(distance) / view.number(interval.length) <= 1 + 1e-9
        if value and inside and not self._said_at_corner(value, foot, top) and self._claim(top):
            if not inward:
                view.canvas.line([foot, top], NORMAL)
            self._write(value, top, unit(offset), view.vector(interval.tangent), inward)

    def _said_at_corner(self, value: Exact, foot: complex, top: complex) -> bool:
        """At a slight bend the same ordinate stands on both members, so close that one label serves."""
        corner = (round(foot.real, 3), round(foot.imag, 3), value)
        first = self.corners.setdefault(corner, top)
        return 0 < abs(first - top) < _ONE_LABEL

    def _claim(self, place: complex) -> bool:
        """Note that the place has its label. False if it had one already."""
        key = (round(place.real, 3), round(place.imag, 3))
        is_new = key not in self.done
        self.done.add(key)
        return is_new

    def _write(self, value: Exact, top: complex, out: complex, along: complex, inward: int) -> None:
        view = self.view
        ways = [out, out + along, out - along]
        if inward:
            ways = [out, out + along * inward, out - along * inward, -along * inward]
        view.canvas.label(self.legend.text(value), top, ways, first=not inward)


def _draw_bars(view: View, diagram: Diagram, taken: dict[complex, list[complex]], legend: Legend) -> None:
    """Compression heavy, tension thin, an idle bar dashed; grey where the symbols leave the sign open."""
    structure = diagram.structure
    for bar in structure.bars:
        force, start, end = diagram.ordinates[bar], view.at(bar.start.at), view.at(bar.end.at)
        pen = _BAR_PENS[view.wording.problem.assumptions.sign(force)]
        if structure.beams and not force:
            pen = pen._replace(colour="0.6")  # so that it is not taken for a dashed side
        view.canvas.line([start, end], pen)
        if force or not structure.beams:
            crossed = any(
                other is not bar and abs(view.at(other.start.at) + view.at(other.end.at) - start - end) < 20
                for other in structure.bars
            )
            share = 0.3 if crossed else 0.5
            view.canvas.label_along(legend.text(force), start + (end - start) * share, end - start)
        for point in bar.ends:
            taken.setdefault(view.at(point.at), []).append(view.vector(bar.away_from(point)))
    for point in structure.points:
        if not structure.rigid_ends(point):
            view.canvas.circle(view.at(point.at), 2.3)
