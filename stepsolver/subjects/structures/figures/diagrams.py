"""Diagrams of internal forces on the members' axes: hatched across the axis, signed, with their ordinates."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import groupby

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, S
from stepsolver.render.figures.canvas import BOLD, NORMAL, Canvas, Pen, unit
from stepsolver.render.figures.marks import hatch, sign_mark
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.figures.scale import fit
from stepsolver.subjects.structures.figures.sketch import draw_frame, name_points
from stepsolver.subjects.structures.pictures import Diagram

_PITCH = 3.6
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
        view.canvas.stamp(text, complex((bounds.low + bounds.high).real / 2, bounds.high.imag + 6 + text.size.imag / 2))


def _samples(view: View, functions: Mapping[Interval, Exact]) -> dict[Interval, list[float]]:
    return {
        i: view.along(f, i.length, max(4, round(view.number(i.length) * view.scale / _PITCH)))
        for i, f in functions.items()
    }


def draw_diagram(view: View, diagram: Diagram) -> None:
    structure, canvas = diagram.structure, view.canvas
    fit(view, structure)
    samples = _samples(view, {interval: diagram.ordinates[interval] for interval in structure.beams})
    rival = _samples(view, diagram.rival)
    values = [
        0.0,
        *(value for each in (*samples.values(), *rival.values()) for value in each),
        *(view.number(dot[2]) for dot in diagram.dots),
    ]
    spread = max(values) - min(values)
    scale = (
        0
        if not spread
        else min(62 / spread, 42 / max(map(abs, values)))
        if structure.level
        else 22 / max(map(abs, values))
    )
    normals = {interval: view.vector(interval.tangent) * 1j * diagram.side * scale for interval in structure.beams}
    outlines = {}
    for interval, heights in (*samples.items(), *rival.items()):
        start, end = (view.at(point.at) for point in interval.ends)
        feet = [start + (end - start) * step / (len(heights) - 1) for step in range(len(heights))]
        tops = [foot + normals[interval] * height for foot, height in zip(feet, heights, strict=True)]
        if interval in outlines:
            canvas.line(tops, Pen(1.5, _RIVAL, dashed=True))
        else:
            outlines[interval] = list(zip(feet, tops, heights, strict=True))
            hatch(canvas, feet, tops)
    taken = draw_frame(view, structure, structure.beams, supports=False, pen=Pen(BOLD + 0.2))
    _mark_signs(
        canvas, [[each for line in outlines.values() for each in line]] if structure.level else list(outlines.values())
    )
    for interval, distance, value in diagram.dots:
        canvas.circle(view.at(interval.position(distance)) + normals[interval] * view.number(value), 2.2, _RIVAL)
    if diagram.labelled:
        _label_ordinates(view, diagram, normals)
    if structure.bars:
        _draw_bars(view, diagram, taken)
    if not structure.level:
        name_points(view, structure.points, taken)
    numeric = not any(f.subs(view.wording.problem.assumptions.values).symbols - {S} for f in diagram.ordinates.values())
    title = Phrase("label.column", label=diagram.title, drawn=True, dimension=diagram.dimension if numeric else None)
    draw_title(view, title, view.at(structure.points[0].at) if structure.level else None)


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


def _label_ordinates(view: View, diagram: Diagram, normals: Mapping[Interval, complex]) -> None:
    done: set[tuple[float, float]] = set()
    runs = [
        list(run)
        for _, run in groupby(
            diagram.structure.beams, key=lambda i: (diagram.ordinates[i], i.tangent) if diagram.structure.chain else i
        )
    ]
    for run in sorted(runs, key=lambda run: S in diagram.ordinates[run[0]].symbols):
        function = diagram.ordinates[run[0]]
        places = [
            (i, d, way)
            for i in run
            for d, way in (*((m, 0) for m in diagram.marks.get(i, ())), (ZERO, 1), (i.length, -1))
        ]
        for interval, distance, inward in places if S in function.symbols else [(run[0], ZERO, 0)]:
            value, along = function.subs({S: distance}), view.vector(interval.tangent)
            foot = view.at(interval.position(distance))
            if S not in function.symbols:
                ends = [
                    view.at(point.at) + normals[interval] * view.number(value) for point in (run[0].start, run[-1].end)
                ]
                done |= {(round(end.real, 3), round(end.imag, 3)) for end in ends}
                foot = (foot + view.at(run[-1].end.at)) / 2
            offset = normals[interval] * view.number(value)
            top = foot + offset
            inside = -1e-9 <= view.number(distance) / view.number(interval.length) <= 1 + 1e-9
            if value and inside and (round(top.real, 3), round(top.imag, 3)) not in done:
                done.add((round(top.real, 3), round(top.imag, 3)))
                out = unit(offset)
                ways = (
                    [out, out + along * inward, out - along * inward, -along * inward]
                    if inward
                    else [out, out + along, out - along]
                )
                if not inward and S in function.symbols:
                    view.canvas.line([foot, top], NORMAL)
                view.canvas.label(view.ordinate(value), top, ways, first=not inward)


def _draw_bars(view: View, diagram: Diagram, taken: dict[complex, list[complex]]) -> None:
    """Compression heavy, tension thin, an idle bar dashed; grey where the symbols leave the sign open."""
    structure = diagram.structure
    for bar in structure.bars:
        force, start, end = diagram.ordinates[bar], view.at(bar.start.at), view.at(bar.end.at)
        view.canvas.line([start, end], _BAR_PENS[view.wording.problem.assumptions.sign(force)])
        side = unit(end - start) * 1j * (1 if (end - start).real >= 0 else -1)
        if force or not structure.beams:
            crossed = any(
                other is not bar and abs(view.at(other.start.at) + view.at(other.end.at) - start - end) < 20
                for other in structure.bars
            )
            view.canvas.label(
                view.ordinate(force), start + (end - start) * (0.3 if crossed else 0.5), [side, -side], gap=2.6
            )
        for point in bar.ends:
            taken.setdefault(view.at(point.at), []).append(view.vector(bar.away_from(point)))
    for point in structure.points:
        if not structure.rigid_ends(point):
            view.canvas.circle(view.at(point.at), 2.3)
