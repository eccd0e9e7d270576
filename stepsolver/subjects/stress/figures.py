"""An element with its stresses or strains, the wedge that is cut from it, and a rosette."""

from __future__ import annotations

import cmath
import math

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import ANGLE, STRESS, Dimension
from stepsolver.render.figures.canvas import NORMAL, THIN, Pen
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Label
from stepsolver.subjects.stress.pictures import Element, Rosette, StrainedElement, Wedge

_HALF, _ARROW, _GAP = 23.0, 21.0, 8.0
_SQUARE = (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)
_AXIS = Pen(THIN, "0.25", dashed=True)


def _letter(view: View, name: str) -> Lettering:
    return view.text(Phrase("section.axis", name=name))


def _heading(view: View, degrees: Exact) -> complex:
    return cmath.rect(1, math.radians(view.number(degrees)))


def _size(view: View, value: Exact, dimension: Dimension) -> Lettering:
    value = value.subs(view.wording.problem.assumptions.values)
    size = value if view.number(value) >= 0 else -value
    return view.text(Phrase("label.flat", value=Quantity(size, dimension)))


def _draw_axes(view: View, origin: complex, names: tuple[str, str] = ("x", "y")) -> None:
    for way, name in zip((1, 1j), names, strict=True):
        view.canvas.arrow(origin, origin + way * 18, THIN, 4)
        view.canvas.label(_letter(view, name), origin + way * 18, [way])


def _draw_turn(view: View, angle: Exact, axis: str = "x") -> None:
    """From x to the normal of the first face, beyond the arrows."""
    canvas, way, reach = view.canvas, _heading(view, angle), _HALF + _GAP + _ARROW + 3
    far = reach + 20
    canvas.line([complex(_HALF * 1.5), complex(far + 8)], _AXIS)
    canvas.line([way * reach, way * (far + 8)], _AXIS)
    canvas.label(_letter(view, axis), complex(far + 8), [1], first=True)
    turn = cmath.phase(way)
    if abs(turn) > 0.12:
        canvas.turning_arrow(0j, far, cmath.rect(1, turn / 2), abs(turn), 1 if turn > 0 else -1)
    canvas.label(
        _size(view, angle, ANGLE), cmath.rect(far, turn / 2), [cmath.rect(1, turn / 2), way * 1j * turn], first=True
    )


def _draw_title(view: View, title: Label | None) -> None:
    view.canvas.place_labels()
    if title:
        view.canvas.label(view.text(title), complex(0, view.canvas.bounds().low.imag - 3), [-1j])


def draw_element(view: View, picture: Element) -> None:
    canvas, first = view.canvas, _heading(view, picture.angle)
    canvas.polygon([first * corner * _HALF for corner in _SQUARE], 0.9, "0.92")
    for stress, way in ((picture.xx, first), (picture.yy, first * 1j)):
        for face in (way, -way) if stress else ():
            canvas.arrow_between(face * (_HALF + _GAP), face * (_HALF + _GAP + _ARROW), view.number(stress) > 0)
        if stress:
            face = -way if picture.angle and way == first else way
            canvas.label(
                _size(view, stress, STRESS), face * (_HALF + _GAP + _ARROW), [face, face * (1 + 1j), face * (1 - 1j)]
            )
    if picture.xy:
        sign = math.copysign(1, view.number(picture.xy))
        for face, along in ((1, 1j), (1j, 1), (-1, -1j), (-1j, -1)):
            middle, half = first * face * (_HALF + 4), first * along * sign * (_HALF - 5)
            canvas.arrow(middle - half, middle + half, 0.8, 5)
        corner = first * complex(1, sign) * (_HALF + 3) * (-1 if picture.angle else 1)
        canvas.label(_size(view, picture.xy, STRESS), corner, [corner, corner * (1 + 0.6j), corner * (1 - 0.6j)], gap=4)
    if picture.angle:
        _draw_turn(view, picture.angle, picture.axes[0])
    else:
        _draw_axes(view, complex(-_HALF - 58, -_HALF - 30), (picture.axes[0], picture.axes[1]))
    _draw_planes(view, picture)
    _draw_title(view, picture.title)


def _draw_planes(view: View, picture: Element) -> None:
    """Each on a square of its own, with its normal."""
    canvas = view.canvas
    for name, angle in picture.planes[:2]:
        canvas.place_labels()
        centre, normal = complex(canvas.bounds().high.real + 62), _heading(view, angle)
        canvas.polygon([centre + corner * _HALF for corner in _SQUARE], THIN, "0.96")
        reach = normal * 1j * _HALF / max(abs(normal.real), abs(normal.imag))
        canvas.line([centre - reach, centre + reach], 1.5)
        canvas.label(view.text(name), centre + reach, [reach])
        canvas.arrow(centre, centre + normal * 52, NORMAL, 5)
        canvas.label(_letter(view, "n"), centre + normal * 52, [normal])
        canvas.angle(centre, 1, normal, _size(view, angle, ANGLE), 37)


def draw_strained(view: View, picture: StrainedElement) -> None:
    """The strains are magnified."""
    canvas, first = view.canvas, _heading(view, picture.angle)
    xx, yy, xy = map(view.number, (picture.xx, picture.yy, picture.xy))
    scale = 0.3 / (max(abs(xx), abs(yy), abs(xy)) or 1)
    canvas.polygon([first * corner * _HALF for corner in _SQUARE], Pen(NORMAL, dashed=True), None)
    moved = (
        each + scale * complex(xx * each.real + xy * each.imag / 2, yy * each.imag + xy * each.real / 2)
        for each in _SQUARE
    )
    canvas.polygon([first * corner * _HALF for corner in moved], 1.1, None)
    if picture.angle:
        canvas.line([0j, first * 56], _AXIS)
        _draw_turn(view, picture.angle)
    else:
        _draw_axes(view, complex(-_HALF - 40, -_HALF - 8))
    _draw_title(view, picture.title)


def draw_wedge(view: View, picture: Wedge) -> None:
    canvas, names, normal = view.canvas, view.wording.problem.names, cmath.rect(1, 0.56)
    top = 66j
    foot = complex(top.imag * normal.imag / normal.real)
    canvas.polygon([0j, foot, top], 0.9, "0.92")
    middle = (foot + top) / 2
    arrows = (
        (names("sigma", "x"), top / 2 - _GAP, -_ARROW, -1),
        (names("sigma", "y"), foot / 2 - _GAP * 1j, -_ARROW * 1j, -1j),
        (names("sigma", "n"), middle + normal * _GAP, normal * (_ARROW + 5), normal),
        (names("tau", "xy"), top * 0.85 - 4, -top * 0.7, -1),
        (names("tau", "xy"), foot * 0.95 - 4j, -foot * 0.85, -1j),
        (names("tau", "n"), middle + normal * (4 - 24j), normal * 50j, normal),
    )
    for name, tail, along, side in arrows:
        canvas.arrow(tail, tail + along, 0.9, 5)
        canvas.label(view.text(name), tail + along, [side])
    canvas.angle(top, -1j, foot - top, view.text(names("theta")), 17)
    canvas.label(_letter(view, "A"), foot * 0.8 + top * 0.2, [-normal], gap=2)
    _draw_axes(view, foot + 30 - 14j)


def draw_rosette(view: View, picture: Rosette) -> None:
    canvas = view.canvas
    canvas.arrow(0j, 92 + 0j, THIN, 4)
    canvas.label(_letter(view, "x"), 92 + 0j, [1])
    for number, (name, angle) in enumerate(sorted(picture.gauges, key=lambda gauge: abs(float(gauge[1])))):
        way = _heading(view, angle)
        canvas.line([0j, way * 76], _AXIS)
        canvas.polygon([way * corner for corner in (48 - 4j, 70 - 4j, 70 + 4j, 48 + 4j)], NORMAL, "0.8")
        text = Phrase("point.gauge_label", name=name, angle=Quantity(angle, ANGLE)) if angle else name
        canvas.label(
            view.text(text),
            way * (76 if angle else 62),
            [way, way * (1 + 1j)] if angle else [-1j],
            gap=3 if angle else 6,
        )
        if angle:
            canvas.turning_arrow(
                0j,
                16 + 9 * number,
                cmath.rect(1, math.radians(float(angle)) / 2),
                abs(math.radians(float(angle))),
                1 if float(angle) > 0 else -1,
            )
