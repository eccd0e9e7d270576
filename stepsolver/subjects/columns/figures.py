"""A column standing on its foot, and Euler's curve."""

from __future__ import annotations

import math

from stepsolver.render.figures.canvas import BOLD, HEAVY, NORMAL, THIN, Canvas, Pen
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.rules import letter
from stepsolver.subjects.columns.pictures import BentColumn, ColumnView, EulerCurve

_STEPS, _SWAY, _ARM = 40, 15.0, 13.0
_DASHED = Pen(THIN, dashed=True)


def _bearing(canvas: Canvas, point: complex, ground: complex, rolls: bool) -> None:
    foot, side = point + ground * 9, ground * 1j
    canvas.polygon([point, foot + side * 5.5, foot - side * 5.5], NORMAL)
    for way in (1, -1) if rolls else ():
        canvas.circle(foot + ground * 1.7 + side * 3 * way, 1.6)
    foot += ground * 3.4 * rolls
    canvas.ground(foot - side * 9, foot + side * 9, ground)


def _draw_end(canvas: Canvas, kind: str, point: complex, top: bool) -> None:
    """The top is free to slide along the axis."""
    if kind == "pinned":
        _bearing(canvas, point, -1 if top else -1j, top)
        canvas.circle(point, 1.9)
    elif kind == "fixed" and not top:
        canvas.ground(point - 12, point + 12, -1j)
    elif kind in ("fixed", "guided"):
        canvas.polygon([point + corner for corner in (-6 - 4j, 6 - 4j, 6 + 4j, -6 + 4j)], NORMAL, "0.6")
        for side in (-1, 1):
            if kind == "fixed":
                canvas.ground(point + side * 7.5 - 8j, point + side * 7.5 + 8j, side)
            else:
                canvas.circle(point + side * 4.5 + 5.7j, 1.6)
                canvas.line([point + side * 13 + 7.5j, point + side * 2.5 + 7.5j], NORMAL)


def _draw_mode(view: View, picture: ColumnView, height: float) -> complex:
    """With the effective length between two points of inflection. Returns the top."""
    assert picture.shape is not None
    canvas, factor = view.canvas, view.number(picture.factor)
    sways = [view.number(picture.shape, x=step / _STEPS) for step in range(_STEPS + 1)]
    curve = [complex(_SWAY * sway / max(sways, key=abs), height * step / _STEPS) for step, sway in enumerate(sways)]
    canvas.line([0j, height * 1j], _DASHED)
    canvas.line(curve, BOLD)
    swaying, low = abs(curve[-1].real) > 1, (1 - factor) / (2 if picture.ends == "fixed-fixed" else 1)
    shares = (0, factor / 2) if swaying else (low, low + factor)
    marks = [complex(_SWAY + 16, height * share) for share in shares]
    canvas.dimension(marks[0], marks[1], view.text(Phrase("column.effective", half=swaying)), 1)
    for share, mark in zip(shares, marks, strict=True):
        if 0.01 < share < 0.99:
            canvas.guide(curve[round(share * _STEPS)], mark)
            canvas.circle(curve[round(share * _STEPS)], 1.2, "black")
    for way, name in ((1j, "z"), (1, "w")):
        canvas.arrow(-38 + 0j, -38 + 15 * way, THIN, 4)
        canvas.label(view.text(Phrase("section.axis", name=name)), -38 + 15 * way, [1j])
    return curve[-1]


def draw_column(view: View, picture: ColumnView) -> None:
    canvas, height = view.canvas, 96.0 if picture.shape is None else 84.0
    top, arm = height * 1j, _ARM * bool(picture.eccentricity)
    load = view.text(picture.load or Phrase("section.axis", name="P"))
    if picture.shape is None:
        canvas.line([0j, top], HEAVY)
    else:
        top = _draw_mode(view, picture, height)
    foot, head = (picture.ends or "-").split("-")
    if picture.eccentricity:
        canvas.line([top, top + arm], BOLD)
        canvas.line([top, top + 18j], THIN)
        canvas.dimension(top + 13j, top + arm + 13j, view.text(picture.eccentricity), 1j)
    if (picture.eccentricity and foot != "fixed") or not foot:
        canvas.line([0j, complex(arm)], BOLD)
        canvas.arrow(arm - 26j, arm - 2j)
        canvas.label(load, arm - 22j, [1])
    if picture.eccentricity and foot == "pinned":
        _bearing(canvas, 0j, -1, rolls=True)
        canvas.circle(0j, 1.9)
    else:
        _draw_end(canvas, foot, 0j, top=False)
    _draw_end(canvas, head, top, top=True)
    tip = top + arm + (5j if head in ("fixed", "guided") else 2.5j)
    canvas.arrow(tip + 23j, tip)
    canvas.label(load, tip + 20j, [1])
    for bay in range(picture.bays):
        low, high = (height * 1j * each / picture.bays for each in (bay, bay + 1))
        if bay:
            _bearing(canvas, low - 1, -1, rolls=True)
        if picture.length:
            canvas.dimension(low + 24 + arm, high + 24 + arm, view.text(picture.length), 1)
    canvas.place_labels()
    if picture.title:
        canvas.label(view.text(picture.title), complex(0, canvas.bounds().low.imag), [-1j])


def draw_curve(view: View, picture: EulerCurve) -> None:
    canvas, limit, own = view.canvas, view.number(picture.limit), view.number(picture.slenderness)
    reach, width, height = max(2.2 * limit, 1.2 * own), 105.0, 44.0

    def at(slenderness: float, cut: bool = True) -> complex:
        return complex(width * slenderness / reach, height * min((limit / slenderness) ** 2, 1 if cut else 2))

    for tip, name in ((complex(width + 10), "slenderness"), (height * 1.45j, "stress")):
        canvas.arrow(0j, tip, THIN, 4)
        canvas.label(view.text(Phrase("column.axis", name=name)), tip, [1])
    canvas.line([height * 1j, *(at(limit + (reach - limit) * step / _STEPS) for step in range(_STEPS + 1))], BOLD)
    canvas.line([at(limit * (1 - step / 70), cut=False) for step in range(11)], _DASHED)
    canvas.label(view.text(Phrase("column.axis", name="yield")), height * 1j, [-1])
    canvas.guide(at(limit), complex(at(limit).real))
    canvas.label(view.text(Phrase("column.axis", name="limit")), complex(at(limit).real), [-1j])
    canvas.circle(at(own), 2, "black")
    canvas.label(view.text(Phrase("column.this")), at(own), [1 + 1j, 1j, 1, -1j])


def draw_bent(view: View, picture: BentColumn) -> None:
    canvas, height, bow = view.canvas, 104.0, 26.0
    curve = [complex(-bow * math.sin(math.pi * step / _STEPS), height * step / _STEPS) for step in range(_STEPS + 1)]
    middle, place = curve[_STEPS // 2], curve[_STEPS * 3 // 4]

    def text(name: str) -> Lettering:
        return view.text(Phrase("label.name", name=letter(name)))

    canvas.line([0j, height * 1j], _DASHED)
    canvas.line(curve[_STEPS // 2 :], BOLD)
    canvas.line(curve[: _STEPS // 2 + 1], Pen(NORMAL, dashed=True) if picture.halved else BOLD)
    for end, way in ((0j, -1j), (height * 1j, 1j)):
        canvas.line([end, end + _ARM], BOLD)
        canvas.circle(end, 1.9)
        canvas.arrow(end + _ARM + 20 * way, end + _ARM + way)
        canvas.label(text("P"), end + _ARM + 17 * way, [1])
    canvas.dimension(complex(0, height + 9), complex(_ARM, height + 9), text("e"), 1j)
    canvas.dimension(place, place.imag * 1j, text("v"), -1j)
    canvas.dimension(middle, middle.imag * 1j, text("delta"), -1j)
    canvas.dimension(complex(8, place.imag), complex(8, height), text("s"), 1)
    canvas.dimension(complex(_ARM + 17), complex(_ARM + 17, height), text("L_e"), 1)
    if picture.halved:
        canvas.label(view.text(Phrase("column.foot")), middle, [-1], gap=4)
