"""Diagrams of internal forces on the members' axes: hatched across the axis, signed, with their ordinates."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import groupby

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, S, Vector
from stepsolver.render.figures.canvas import BOLD, NORMAL, Canvas, Pen, Trace
from stepsolver.render.figures.marks import hatch, sign_mark
from stepsolver.render.figures.spots import Patch
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.figures.axes import Axes
from stepsolver.subjects.structures.figures.heights import Heights, Outline
from stepsolver.subjects.structures.figures.legend import Legend
from stepsolver.subjects.structures.figures.ordinates import label_ordinates
from stepsolver.subjects.structures.figures.places import dimension_places
from stepsolver.subjects.structures.figures.scale import fill, fit
from stepsolver.subjects.structures.figures.sketch import Taken, draw_frame, name_point
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Diagram

_PITCH = 3.8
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


def _at_a_share(diagram: Diagram, interval: Interval, share: Exact) -> Exact:
    return diagram.ordinates[interval].subs({S: interval.length * share})


def draw_diagram(view: View, diagram: Diagram) -> None:
    """N, Q or M across each beam, and the force in each bar; a rival diagram dashed over it."""
    structure, canvas = diagram.structure, view.canvas
    fit(view, structure)
    if diagram.final and not structure.level:
        fill(view, structure, large=diagram is view.figure.panels[-1])
    samples = _samples(view, {interval: diagram.ordinates[interval] for interval in structure.beams})
    rival = _samples(view, diagram.rival)
    others = [*(value for each in rival.values() for value in each), *(view.number(dot[2]) for dot in diagram.dots)]
    across = Heights(view, diagram, samples, others)
    axes = Axes(view, diagram, samples, across)
    outlines = {interval: axes.outline(interval, values) for interval, values in samples.items()}
    for interval, outline in outlines.items():
        name = view.wording.units.name(diagram.dimension) if diagram.dimension else ""
        canvas.traces.append(Trace(view.text(diagram.title), outline, partial(_at_a_share, diagram, interval), name))
        hatch(canvas, [foot for foot, _, _ in outline], [tip for _, tip, _ in outline])
    for interval, values in rival.items():
        canvas.line([tip for _, tip, _ in axes.outline(interval, values)], Pen(1.5, _RIVAL, dashed=True))
    taken = draw_frame(view, structure, structure.beams, supports=False, pen=Pen(BOLD + 0.2), places=axes.ends)
    for interval, distance, value in diagram.dots:
        canvas.circle(axes.at(interval, distance) + across.offset(interval, view.number(value)), 2.2, _RIVAL)
    legend = Legend(view, diagram.title, widest=75 if structure.level else 56)
    if diagram.labelled:
        dimension_places(view, diagram, axes)
        _draw_chords(view, diagram, across)
        label_ordinates(view, diagram, axes, legend)
    if structure.bars:
        _draw_bars(view, diagram, taken, legend)
    if not structure.level:
        _name_joints(view, structure, axes, taken)
    canvas.place_labels()
    _mark_signs(canvas, _along_members(outlines, axes))
    legend.draw()
    if diagram.final and (axes.apart or across.enlarged):
        apart = list(dict.fromkeys(end.point for end in axes.apart))
        legend.remark(Phrase("results.drawn", apart=apart, shortened=axes.shortened, enlarged=across.enlarged))
    view.cramped |= view.room < 125 and (diagram.final or canvas.strays > 0 or _is_crowded(view, structure))
    view.plumb_lines += [view.at(point.at) for point in structure.points]
    view.guided = True
    numeric = not any(f.subs(view.wording.problem.assumptions.values).symbols - {S} for f in diagram.ordinates.values())
    dimension = diagram.dimension if numeric else None
    title = Phrase("label.column", label=diagram.title, drawn=True, dimension=dimension)
    draw_title(view, title, title_place(view, structure))


def _is_crowded(view: View, structure: Structure) -> bool:
    """Whether the labels, set end to end, are longer than the members that they stand along."""
    written = sum(box.half.real * 2 + 6 for box in view.canvas.boxes)
    cornered = len({beam.tangent for beam in structure.beams}) > 1
    return cornered and written > 0.95 * view.scale * sum(
        view.number(interval.length) for interval in structure.intervals
    )


def _draw_chords(view: View, diagram: Diagram, across: Heights) -> None:
    """The chord under each parabola, and the rise f over its middle. Over the axis itself, the peak has its label."""
    for first, span, function in diagram.chords:
        start, middle, end = (function.subs({S: span.length * step / 2}) for step in range(3))
        if start or end:
            feet = [view.at(span.position(span.length * step / 2)) for step in range(3)]
            tips = [
                foot + across.offset(first, view.number(each))
                for foot, each in zip(feet, (start, middle, end), strict=True)
            ]
            view.canvas.line(tips[::2], Pen(0.7, dashed=True))
            view.canvas.line([(tips[0] + tips[2]) / 2, tips[1]], 1.3)
            rise = Phrase(
                "label.equals",
                left=Phrase("products.rise"),
                right=Phrase("label.flat", value=middle - (start + end) / 2),
            )
            view.canvas.label(view.text(rise), tips[1], [2 * tips[1] - tips[0] - tips[2]], first=True)


def _name_joints(view: View, structure: Structure, axes: Axes, taken: Taken) -> None:
    """A member that is drawn apart has the name of its joint again."""
    for point in structure.points:
        for place in dict.fromkeys([axes.ends[end] for end in structure.beam_ends(point)] or [view.at(point.at)]):
            name_point(view, point, place, taken.get(place, []))


def _along_members(outlines: Mapping[Interval, Outline], axes: Axes) -> Iterator[Outline]:
    """The outlines of intervals that follow each other in a line, as one."""
    runs: dict[tuple[complex, Vector], Outline] = {}
    for beam, outline in outlines.items():
        start, end = axes.of(beam)
        runs[end, beam.tangent] = [*runs.pop((start, beam.tangent), ()), *outline]
    yield from runs.values()


def _mark_signs(canvas: Canvas, outlines: Iterable[Outline]) -> None:
    """One in each field that has room for it, near its centroid."""
    for outline in outlines:
        for positive, group in groupby(outline, key=lambda each: each[2] > 0):
            field = list(group)
            sizes = [abs(top - foot) for foot, top, _ in field]
            centre = sum(place * size for place, size in enumerate(sizes)) / (sum(sizes) or 1)
            roomy = (place for place in range(1, len(field) - 1) if sizes[place] > 10)
            middles = ((field[at][0] + field[at][1]) / 2 for at in sorted(roomy, key=lambda each: abs(each - centre)))
            if free := next((middle for middle in middles if canvas.is_free(Patch(middle, 4.5 + 4.5j))), None):
                sign_mark(canvas, free, positive)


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
