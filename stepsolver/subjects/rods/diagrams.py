"""The diagrams of a bar or a shaft, under its sketch; or beside it, if it is upright."""

from __future__ import annotations

from functools import partial

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import X
from stepsolver.render.figures.canvas import BOLD, Trace
from stepsolver.render.figures.marks import hatch, sign_mark
from stepsolver.render.figures.view import View
from stepsolver.subjects.rods.figures import Drawing, full_length
from stepsolver.subjects.rods.model import Part
from stepsolver.subjects.rods.pictures import Diagram, Diagrams

_HEIGHT = 36.0


def draw_diagrams(view: View, picture: Diagrams) -> None:
    rod, canvas = picture.rod, view.canvas
    drawing = Drawing(view, picture.assembly, rod, full_length(view, picture.assembly, rod))
    walls = [support.point for support in rod.supports]
    drawing.members()
    for support in rod.supports:
        drawing.support(support)
    drawing.arrows(picture.arrows, walls)
    drawing.names(rod.points, walls)
    level = 0.0
    for diagram in picture.diagrams:
        canvas.place_labels()
        low, high = canvas.bounds()
        level = _draw_diagram(drawing, diagram, -high.real if picture.assembly.upright else low.imag)
    canvas.place_labels()
    for point, place in drawing.places.items():
        canvas.guide(drawing.at(place, -drawing.widest(point)), drawing.at(place, level))


def _at_a_share(diagram: Diagram, part: Part, share: Exact) -> Exact:
    return diagram.ordinates[part].subs({X: part.start.at.x + part.length * share})


def _draw_diagram(drawing: Drawing, diagram: Diagram, top: float) -> float:
    """Below the level `top`. Returns the level of its axis. Upright, positive values lie to the right."""
    view, canvas, up = drawing.view, drawing.canvas, -1 if drawing.assembly.upright else 1
    curves = {}
    for part, function in diagram.ordinates.items():
        (start, end), (first, last) = (
            [measure(point) for point in (part.start, part.end)]
            for measure in (drawing.places.__getitem__, lambda point: view.number(point.at.x))
        )
        count = max(2, round((end - start) / 4))
        curves[part] = [
            (start + (end - start) * n / count, up * view.number(function, x=first + (last - first) * n / count))
            for n in range(count + 1)
        ]
    values = [0.0, *(value for curve in curves.values() for _, value in curve)]
    scale = _HEIGHT / ((max(values) - min(values)) or 1)
    level = top - max(values) * scale - (44 if up < 0 else 17 if max(values) else 12)
    written: set[tuple[float, Exact]] = set()
    for part, curve in curves.items():
        hatch(
            canvas,
            [drawing.at(x, level) for x, _ in curve],
            [drawing.at(x, level + value * scale) for x, value in curve],
        )
        samples = [(drawing.at(x, level), drawing.at(x, level + value * scale), value * up) for x, value in curve]
        canvas.traces.append(Trace(view.text(diagram.title), samples, partial(_at_a_share, diagram, part)))
        function, (middle, height) = diagram.ordinates[part], curve[len(curve) // 2]
        if diagram.signed and abs(height) * scale > 11:
            sign_mark(canvas, drawing.at(middle, level + height * scale / 2), height * up > 0)
        spots = [(function.subs({X: point.at.x}), *curve[end]) for point, end in ((part.start, 0), (part.end, -1))]
        spots = spots if X in function.symbols else [(function, middle, height)]
        for value, x, height in spots:
            if (value or X not in function.symbols) and (round(x, 3), value) not in written:
                written.add((round(x, 3), value))
                side, inward = 1j if height >= 0 else -1j, 1 if x < middle else -1
                canvas.label(
                    view.ordinate(value),
                    drawing.at(x, level + height * scale),
                    [way * drawing.turn for way in (side, side + inward, side - inward, -inward)],
                )
    length = drawing.places[drawing.rod.points[-1]]
    canvas.line([drawing.at(0, level), drawing.at(length, level)], BOLD)
    canvas.label(
        view.text(diagram.title), drawing.at(length + 12 if up < 0 else -22, level), [1j if up < 0 else -1], first=True
    )
    return level
