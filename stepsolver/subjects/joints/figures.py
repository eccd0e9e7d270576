"""A joint from the side and from above, and its plate cut free for each kind of failure. None is to scale."""

from __future__ import annotations

import cmath
import math

from stepsolver.render.figures.canvas import NORMAL, THIN, Canvas, Pen, arc
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.joints.pictures import JointView

_MAIN, _OTHER, _FASTENER = "0.8", "0.94", "0.55"
_THICK, _RADIUS, _PITCH, _ARROW = 9.0, 4.5, 24.0, 24.0


def draw_joint(view: View, picture: JointView) -> None:
    {"whole": _whole, "shear": _shear, "bearing": _bearing, "net": _net}[picture.view](view, picture)


def _box(canvas: Canvas, left: float, right: float, bottom: float, top: float, fill: str) -> None:
    canvas.polygon(
        [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)], NORMAL, fill
    )


def _pull(view: View, foot: complex, way: int, label: object) -> None:
    view.canvas.arrow(foot, foot + way * _ARROW)
    view.canvas.label(view.text(label), foot + way * _ARROW, [way])


def _places(picture: JointView) -> list[float]:
    return [number * _PITCH for number in range(len(picture.rows))]


def _holes(count: int, half_width: float) -> list[float]:
    return [half_width * ((2 * number + 1) / count - 1) for number in range(count)]


def _half_width(picture: JointView) -> float:
    return max(20.0, 10.0 * max(picture.rows))


def _whole(view: View, picture: JointView) -> None:
    canvas, labels, places = view.canvas, picture.labels, _places(picture)
    left, last, half = -64.0, places[-1] + 16, _THICK / 2
    right, force = last + 48, labels["F"]
    _box(canvas, left, last, -half, half, _MAIN)
    _pull(view, complex(left), -1, force)
    for side in (-1, 1)[: picture.planes]:
        _box(canvas, -16, right, side * half, side * 3 * half, _OTHER)
        _pull(view, complex(right, side * _THICK), 1, force if picture.planes == 1 else labels["half"])
    top = half * (1 if picture.planes == 1 else 3)
    for x in places:
        _box(canvas, x - _RADIUS, x + _RADIUS, -3 * half, top, _FASTENER)
        for bottom in (-3 * half - 3.5, top):
            _box(canvas, x - 8, x + 8, bottom, bottom + 3.5, _FASTENER)
    if "t" in labels:
        canvas.line([complex(left + 18, half), complex(left + 12, 17)], THIN)
        canvas.label(view.text(labels["t"]), complex(left + 12, 17), [1j, -1 + 1j], gap=1.5)
    canvas.line([complex(places[-1], top + 3.5), complex(places[-1] + 6, top + 13)], THIN)
    canvas.label(view.text(labels["d"]), complex(places[-1] + 6, top + 13), [1 + 1j, 1], gap=1.5)
    if "t" in labels or picture.rows != (1,):
        _plan(view, picture, left, last, right)


def _plan(view: View, picture: JointView, left: float, last: float, right: float) -> None:
    canvas, half = view.canvas, _half_width(picture)
    level = -34 - half
    _box(canvas, -16, right, level - half, level + half, _OTHER)
    _box(canvas, left, last, level - half, level + half, _MAIN)
    if picture.planes == 2:
        _box(canvas, -16, right, level - half, level + half, _OTHER)
    hidden = last if picture.planes == 2 else -16
    canvas.line([complex(hidden, level - half), complex(hidden, level + half)], Pen(THIN, dashed=True))
    for x, count in zip(_places(picture), picture.rows, strict=True):
        for y in _holes(count, half):
            canvas.circle(complex(x, level + y), _RADIUS, _FASTENER)
    if "count" in picture.labels:
        canvas.label(view.text(picture.labels["count"]), complex(last / 2, level - half), [-1j])
    _pull(view, complex(left, level), -1, picture.labels["F"])
    _pull(view, complex(right, level), 1, picture.labels["F"])
    if "b" in picture.labels:
        canvas.dimension(
            complex(left + 8, level - half), complex(left + 8, level + half), view.text(picture.labels["b"]), 1
        )


def _shear(view: View, picture: JointView) -> None:
    """The plate with the pieces of the fasteners that stay in it."""
    canvas, places, half = view.canvas, _places(picture)[:3], _THICK / 2 + 1
    _box(canvas, -34, places[-1] + 16, -half, half, _MAIN)
    _pull(view, -34 + 0j, -1, picture.labels["F"])
    for x in places:
        _box(canvas, x - _RADIUS - 1, x + _RADIUS + 1, -half, half, _FASTENER)
        if picture.planes == 1:
            _box(canvas, x - 9, x + 9, half, half + 3.5, _FASTENER)
        for side in (-1, 1)[: picture.planes]:
            canvas.arrow(complex(x - 8, side * (half + 3.5)), complex(x + 10, side * (half + 3.5)), 0.8, 5)
    for side in (-1, 1)[: picture.planes]:
        canvas.label(view.text(picture.labels["stress"]), complex(places[-1] + 2, side * (half + 5)), [side * 1j])


def _bearing(view: View, picture: JointView) -> None:
    """One hole, whose far side the fastener presses on."""
    canvas, radius = view.canvas, 15.0
    _box(canvas, -44, 36, -25, 25, _MAIN)
    canvas.circle(0j, radius)
    _pull(view, -44 + 0j, -1, picture.labels["share"])
    canvas.line(arc(0j, radius, -math.pi / 2, math.pi / 2), 1.6)
    for height in (-10, -5, 0, 5, 10):
        tip = cmath.rect(radius, math.asin(height / radius))
        canvas.arrow(tip - 10, tip, 0.5, 3.5)
    canvas.label(view.text(picture.labels["stress"]), complex(radius), [1])
    canvas.dimension(-23 - radius * 1j, -23 + radius * 1j, view.text(Phrase("section.axis", name="d")), -1)


def _net(view: View, picture: JointView) -> None:
    """The plate, torn through its first row of holes."""
    canvas, half = view.canvas, _half_width(picture) + 4
    holes = _holes(picture.rows[0], half)
    edge = [point for y in holes for point in arc(y * 1j, _RADIUS, -math.pi / 2, -3 * math.pi / 2)]
    canvas.polygon([complex(-48, -half), -half * 1j, *edge, half * 1j, complex(-48, half)], NORMAL, _MAIN)
    _pull(view, -48 + 0j, -1, picture.labels["F"])
    ends = [-half, *(y + side * _RADIUS for y in holes for side in (-1, 1)), half]
    for low, high in zip(ends[::2], ends[1::2], strict=True):
        count = max(1, round((high - low) / 7))
        for step in range(count):
            y = low + (high - low) * (step + 0.5) / count
            canvas.arrow(y * 1j, y * 1j + 15, 0.5, 4)
    canvas.label(view.text(picture.labels["stress"]), 15 + 0j, [1])
    canvas.dimension(-36 - half * 1j, -36 + half * 1j, view.text(Phrase("section.axis", name="b")), 1)
