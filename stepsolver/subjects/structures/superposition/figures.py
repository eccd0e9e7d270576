"""A small beam under one load, with its sizes."""

from __future__ import annotations

from collections.abc import Callable

from stepsolver.render.figures.canvas import BOLD, HEAVY, NORMAL, THIN, Canvas, Pen
from stepsolver.render.figures.view import View
from stepsolver.subjects.structures.superposition.cases import elastic_line
from stepsolver.subjects.structures.superposition.pictures import CaseView

_LENGTH, _DEPTH = 104.0, 13.0
_HEIGHTS: dict[str, Callable[[float], float]] = {
    "uniform": lambda _: 1,
    "rising": lambda t: t,
    "falling": lambda t: 1 - t,
}


def _simple_support(canvas: Canvas, at: complex, rolls: bool) -> None:
    canvas.polygon([at, at - 4 - 7j, at + 4 - 7j], NORMAL)
    for side in (-2.2, 2.2) * rolls:
        canvas.circle(at + side - 8.5j, 1.4)
    foot = at - (10j if rolls else 7j)
    canvas.ground(foot - 7, foot + 7, -1j)


def _draw_load(view: View, picture: CaseView, at: Callable[[float], complex], way: int) -> None:
    canvas, text, end = view.canvas, view.text(picture.labels["load"]), at(picture.reach)

    def arrow(foot: complex, height: float, weight: float, size: float) -> None:
        canvas.arrow_between(foot + 1j, foot + 1j + height * 1j, picture.sign < 0, weight, size)

    if picture.case.load == "force":
        arrow(end, 19, BOLD, 6)
        canvas.label(text, end + 16j, [1, -1] if end.real < _LENGTH / 2 else [-1, 1])
    elif picture.case.load == "couple":
        canvas.turning_arrow(end, 10, 1j, 3.0, -way * picture.sign)
        canvas.label(text, end + 10j, [1j])
    else:
        count, height = max(3, round(picture.reach * 10)), _HEIGHTS[picture.case.load]
        for step in range(count + 1):
            if (own := _DEPTH * height(step / count)) > 4:
                arrow(at(picture.reach * step / count), own, 0.5, 3.5)
        canvas.line([at(0) + (1 + _DEPTH * height(0)) * 1j, end + (1 + _DEPTH * height(1)) * 1j], THIN)
        top = {"uniform": 0.5, "rising": 1.0, "falling": 0.0}[picture.case.load]
        canvas.label(text, at(picture.reach * top) + (_DEPTH + 1) * 1j, [1j])


def draw_case(view: View, picture: CaseView) -> None:
    canvas, labels, way = view.canvas, picture.labels, -1 if picture.case.mirrored else 1

    def at(share: float) -> complex:
        return complex(_LENGTH * (0.5 + way * (share - 0.5)))

    canvas.line([at(0), at(1)], HEAVY)
    if picture.case.cantilever:
        canvas.ground(at(0) - 9j, at(0) + 9j, -way)
    else:
        _simple_support(canvas, 0j, rolls=False)
        _simple_support(canvas, complex(_LENGTH), rolls=True)
    drops = elastic_line(picture.case, picture.reach)
    scale = -8j * picture.sign / max(map(abs, drops))
    canvas.line(
        [at(step / (len(drops) - 1)) + drop * scale for step, drop in enumerate(drops)], Pen(NORMAL, dashed=True)
    )
    _draw_load(view, picture, at, way)
    for key, share, side in (("origin", 0, -way), ("far", 1, way)):
        if key in labels:
            canvas.label(view.text(labels[key]), at(share), [side, side - 1j], gap=8)
    for place, name in picture.points:
        canvas.line([at(place) - 2.5j, at(place) + 2.5j], NORMAL)
        canvas.label(view.text(name), at(place), [-1j, 1 - 1j, -1 - 1j], gap=3.5)
    canvas.place_labels()
    rows: list[list[tuple[str, float, float]]] = [
        [("a", 0, picture.reach), ("b", picture.reach, 1)],
        [("x", 0, picture.place or 0)],
        [("l", 0, 1)],
    ]
    depth = 18j if picture.case.cantilever else 22j
    for row in (row for row in rows if any(key in labels for key, _, _ in row)):
        for key, start, end in (each for each in row if each[0] in labels):
            canvas.dimension(at(start) - depth, at(end) - depth, view.text(labels[key]), -1j)
        depth += 14j
    if "axis" in labels:
        origin = at(0) - depth + 5j
        canvas.line([origin - 3j, origin + 3j], THIN)
        canvas.arrow(origin, origin + 15 * way, THIN, 4)
        canvas.label(view.text(labels["axis"]), origin + 15 * way, [way])
    canvas.place_labels()
    if "title" in labels:
        canvas.label(view.text(labels["title"]), complex(canvas.bounds().low.real, 14), [-1])
