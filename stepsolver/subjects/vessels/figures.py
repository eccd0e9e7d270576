"""A pressure vessel, the cuts that give its stresses, and its seams. The walls are drawn thicker than they are."""

from __future__ import annotations

import cmath
import math

from stepsolver.render.figures.canvas import NORMAL, THIN, Canvas, Pen, arc
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.rules import letter
from stepsolver.subjects.vessels.model import Vessel
from stepsolver.subjects.vessels.pictures import VesselView

_RADIUS, _WALL, _HALF_LENGTH = 38.0, 4.0, 70.0
_STEEL = "0.75"


def draw_vessel(view: View, picture: VesselView) -> None:
    """The whole vessel, one of its cuts, or its seam."""
    cuts = {"hoop": _half, "axial": _half, "ring": _half_ring, "wedge": _wedge, "outside": _outside}
    ({"whole": _whole, "weld": _weld, "rivets": _rivets} | cuts)[picture.view](view, picture)


def _size_label(picture: VesselView, key: str) -> object:
    size = picture.labels[key]
    bare = isinstance(size, Quantity) and bool(size.value.symbols)  # not t = t
    return Phrase("vessel.size", name=key, value=size, bare=bare)


def _end(picture: VesselView, radius: float, side: int) -> list[complex]:
    """The outline of one end, counter-clockwise."""
    vessel = picture.vessel
    if vessel.shape == "sphere":
        return [side * point for point in arc(0.0, radius, -math.pi / 2, math.pi / 2)]
    reach = _HALF_LENGTH
    if vessel.domed:
        return [side * point for point in arc(reach, radius, -math.pi / 2, math.pi / 2)]
    if vessel.ends != "open":
        reach += radius - _RADIUS
    return [side * complex(reach, -radius), side * complex(reach, radius)]


def _pressure_arrows(vessel: Vessel) -> list[tuple[complex, complex]]:
    """For each arrow, the place that it points away from, and its direction."""
    if vessel.shape == "sphere":
        return [(0, cmath.rect(1, math.tau * step / 12)) for step in range(12)]
    arrows: list[tuple[complex, complex]] = [(step * 19, 1j * side) for step in range(-3, 4) for side in (1, -1)]
    if vessel.domed:
        arrows += [(side * _HALF_LENGTH, cmath.rect(side, turn)) for turn in (-0.8, 0, 0.8) for side in (1, -1)]
    elif vessel.ends != "open":
        arrows += [(complex(side * (_HALF_LENGTH - _RADIUS), y), side) for y in (-16, 0, 16) for side in (1, -1)]
    return arrows


def _outer_forces(view: View, vessel: Vessel, reach: float) -> None:
    """At both ends, in their true senses. The torque is drawn as its vector."""
    canvas = view.canvas
    for side in (1, -1):
        for key, force in vessel.forces.items():
            outward, text = (
                view.number(force) > 0,
                view.text(Phrase("label.name" if view.number(force) > 0 else "label.size", name=letter(key))),
            )
            if key == "M":
                canvas.turning_arrow(side * (reach + 16), 24, side, 1.8, side if outward else -side)
                canvas.label(text, complex(side * (reach + 32), -20), [-1j])
                continue
            level = -12j * (key == "T" and "N" in vessel.forces)
            tail, tip = (level + side * (reach + each) for each in ((2, 28) if outward else (28, 2)))
            canvas.arrow(tail, tip)
            if key == "T":
                canvas.head(tip - (tip - tail) / 5, (tip - tail) / 26, 6)
            canvas.label(text, (tail + tip) / 2, [1j if key == "N" else -1j], gap=4)


def _whole(view: View, picture: VesselView) -> None:
    canvas = view.canvas
    for radius, fill in ((_RADIUS + _WALL, _STEEL), (_RADIUS, "white")):
        canvas.polygon([*_end(picture, radius, 1), *_end(picture, radius, -1)], 0.8, fill)
    for foot, way in _pressure_arrows(picture.vessel):
        canvas.arrow(foot + way * (_RADIUS - 9), foot + way * _RADIUS, 0.5, 4)
    canvas.stamp(view.text(_size_label(picture, "p")), 0)
    bounds = canvas.bounds()
    right, below = bounds.high.real + 10, bounds.low.imag - 9
    if picture.vessel.forces:
        _outer_forces(view, picture.vessel, bounds.high.real)
        right += 52
    size, reach = ("D", _RADIUS + _WALL) if "D" in picture.labels else ("d", _RADIUS)
    canvas.dimension(complex(right, -reach), complex(right, reach), view.text(_size_label(picture, size)), 1)
    if "l" in picture.labels:
        length = view.text(_size_label(picture, "l"))
        canvas.dimension(complex(-_HALF_LENGTH, below), complex(_HALF_LENGTH, below), length, -1j)
    if "t" in picture.labels:
        wall = (_RADIUS + _WALL / 2) * 1j
        if picture.vessel.shape == "cylinder":
            wall += 9.5  # between two arrows of the pressure
        canvas.circle(wall, 0.9, "black")
        canvas.line([wall, wall + 7 + 12j, wall + 13 + 12j], THIN)
        canvas.label(view.text(_size_label(picture, "t")), wall + 13 + 12j, [1], gap=2)


def _outside(view: View, picture: VesselView) -> None:
    """The cylinder as it is seen, with its axis and its seam."""
    canvas, along = view.canvas, cmath.rect(1, _seam_angle(view, picture))
    half = _RADIUS * along / along.imag
    reach = max(_HALF_LENGTH, half.real + 6)
    _plate(canvas, complex(-reach, -_RADIUS), complex(reach, _RADIUS), "0.92")
    canvas.line([-reach - 8, reach + 8], Pen(THIN, dashed=True))
    canvas.line([-half, half], Pen(1.5))
    canvas.angle(0j, 1, along, view.text(view.wording.problem.names("alpha")), 24)
    canvas.label(view.text(Phrase("vessel.seam_word")), half * 0.6, [along * 1j], gap=4)


def _cut_outline(picture: VesselView, radius: float) -> list[complex]:
    if picture.view == "hoop":
        return arc(0, radius, -math.pi / 2, math.pi / 2)
    return _end(picture, radius, 1)


def _half(view: View, picture: VesselView) -> None:
    """The part on one side of the cut with its fluid: the pressure pushes on the cut, and the wall holds back."""
    canvas, lengthwise = view.canvas, picture.view == "hoop"
    turn = 1j if lengthwise else -1
    for radius, fill in ((_RADIUS + _WALL, _STEEL), (_RADIUS, "white")):
        end = _cut_outline(picture, radius)
        canvas.polygon([point * turn for point in (-radius * 1j, *end, radius * 1j)], NORMAL, fill)
    for step in range(-3, 4):
        canvas.arrow(turn * complex(-14, step * 11.8), turn * complex(0, step * 11.8), 0.5, 4)
    canvas.line([turn * (-14 - 35.4j), turn * (-14 + 35.4j)], THIN)
    canvas.label(view.text(Phrase("section.axis", name="p")), turn * -14, [-turn])
    for side in (1j, -1j):
        wall = side * (_RADIUS + _WALL / 2)
        canvas.arrow(turn * wall, turn * (wall - 24))
        canvas.label(view.text(picture.labels["stress"]), turn * (wall - 24), [-turn, turn * side])
    beyond = max(point.real for point in _cut_outline(picture, _RADIUS + _WALL)) + 7
    for side in (1j, -1j):
        if picture.view == "hoop" or picture.vessel.shape == "sphere":
            canvas.line([turn * side * _RADIUS + turn * 18, turn * (side * _RADIUS + beyond)], THIN)
    across = view.text(Phrase("vessel.across"))
    canvas.dimension(turn * (beyond - _RADIUS * 1j), turn * (beyond + _RADIUS * 1j), across, turn)


def _half_ring(view: View, picture: VesselView) -> None:
    """The wall alone, with the pressure on its inner face and one element of it."""
    canvas, radius, names = view.canvas, _RADIUS + 14, view.wording.problem.names
    canvas.polygon([*arc(0, radius + _WALL, 0, math.pi), *arc(0, radius, 0, math.pi)[::-1]], NORMAL, _STEEL)
    for step in range(1, 12):
        way = cmath.rect(1, step * math.pi / 12)
        canvas.arrow(way * (radius - 11), way * radius, 0.5, 4)
    canvas.label(view.text(Phrase("section.axis", name="p")), cmath.rect(radius - 11, 2.5), [1 - 1j])
    first, second = (cmath.rect(1, angle) for angle in (0.6, 0.74))
    canvas.polygon(
        [first * radius, first * (radius + _WALL), second * (radius + _WALL), second * radius], THIN, "black"
    )
    canvas.line([second * radius, 0j, first * radius], THIN)
    canvas.line([0j, (radius + 10) * 1j], Pen(THIN, dashed=True))
    canvas.angle(0j, 1j, second, view.text(names("theta")), 19)
    canvas.label(view.text(Phrase("vessel.element")), (first + second) / 2 * (radius + _WALL), [first])
    for side in (1, -1):
        wall = complex(side * (radius + _WALL / 2))
        canvas.arrow(wall, wall - 22j)
        canvas.label(view.text(picture.labels["stress"]), wall - 22j, [-1j, side])
    canvas.dimension(-radius - 9j, radius - 9j, view.text(Phrase("vessel.across")), -1j)


def _seam_angle(view: View, picture: VesselView) -> float:
    """In radians, kept away from 0 and a right angle so that it can be seen."""
    angle = picture.vessel.seam_angle
    if angle is None or angle.symbols:
        return math.radians(35)
    return math.radians(min(max(view.number(angle), 20), 70))


def _wedge(view: View, picture: VesselView) -> None:
    """A triangle of the wall: one side along the axis, one across it, and the seam."""
    canvas, along = view.canvas, cmath.rect(1, _seam_angle(view, picture))
    tip = along * 84
    corner = complex(tip.real)
    canvas.polygon([0j, corner, tip], NORMAL, "0.88")
    canvas.angle(0j, 1, along, view.text(view.wording.problem.names("alpha")), 24)
    for name, foot, way in (
        ("hoop", corner / 2, -1j),
        ("long", (corner + tip) / 2, 1),
        ("across", tip / 2 + 7j * along, along * 1j),
    ):
        canvas.arrow(foot, foot + way * 22)
        canvas.label(view.text(picture.labels[name]), foot + way * 22, [way])
    beside = tip / 2 + 4j * along
    canvas.arrow(beside - along * 17, beside + along * 19)
    canvas.label(view.text(picture.labels["along"]), beside + along * 19, [along * 1j, along * (1 + 1j)])


def _plate(canvas: Canvas, low: complex, high: complex, fill: str = _STEEL) -> None:
    canvas.polygon([low, complex(high.real, low.imag), high, complex(low.real, high.imag)], NORMAL, fill)


def _pull(view: View, reach: float) -> None:
    for side in (-1, 1):
        view.canvas.arrow(side * (reach + 3), side * (reach + 26))
        view.canvas.label(view.text(Phrase("vessel.pull")), side * (reach + 26), [side])


def _weld(view: View, picture: VesselView) -> None:
    canvas = view.canvas
    for side in (-1, 1):
        _plate(canvas, side * 1 - 6j, side * 95 + 6j)
        _plate(canvas, -45 + side * 6j, 45 + side * 14j, "0.9")
        for face in (-1, 1):
            canvas.polygon([side * 45 + face * 6j, side * 45 + face * 14j, side * 53 + face * 6j], THIN, "black")
    _pull(view, 95)
    canvas.label(view.text(_size_label(picture, "cover")), 14j, [1j])
    canvas.label(view.text(_size_label(picture, "t")), 80 + 6j, [1j])


def _rivets(view: View, picture: VesselView) -> None:
    """The seam seen from above."""
    canvas, rivets = view.canvas, picture.vessel.rivets
    assert rivets is not None
    reach = 12 + 18 * rivets.rows
    sides, left = [1], 0
    if rivets.planes == 2:  # a butt joint, riveted on both sides of the seam
        sides, left = [-1, 1], -reach
    _plate(canvas, -reach - 35 - 42j, reach + 35 + 42j)
    _plate(canvas, left - 42j, reach + 42j, "0.92")
    canvas.line([-42j, 42j], Pen(NORMAL, dashed=True))
    for x in (side * (15 + 18 * row) for side in sides for row in range(rivets.rows)):
        for y in (-28j, 0, 28j):
            canvas.circle(x + y, 4.5)
    _pull(view, reach + 35)
    canvas.dimension(reach + 8 + 0j, reach + 8 + 28j, view.text(Phrase("section.axis", name="a")), 1)
    canvas.label(
        view.text(Phrase("vessel.rivets", rivet=picture.labels["rivet"], pitch=picture.labels["pitch"])),
        -42j,
        [-1j],
        gap=5,
    )
