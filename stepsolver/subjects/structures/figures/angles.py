"""The angles of inclined forces, rollers and members, each shown as its acute angle with the horizontal."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from fractions import Fraction

from stepsolver.algebra.exact import Exact, exact, rounded
from stepsolver.model.geometry import Interval, Vector
from stepsolver.model.units import ANGLE
from stepsolver.render.figures.canvas import THIN, arc, unit
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.lettering import mathematics
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Quantity
from stepsolver.subjects.structures.model import Structure


def is_inclined(direction: Vector) -> bool:
    return bool(direction.x and direction.y)


def level_towards(way: complex) -> complex:
    """To the left or to the right, as `way` goes."""
    return complex(math.copysign(1, way.real))


def _degrees(way: complex) -> float:
    return math.degrees(math.atan2(abs(way.imag), abs(way.real)))


def _is_round(way: complex) -> bool:
    """A whole or half number of degrees."""
    halves = 2 * _degrees(way)
    return abs(halves - round(halves)) < 1e-6


def acute_angle(view: View, direction: Vector, given: Exact | None = None) -> Exact | None:
    """In degrees. `given` is the angle from +x, if that is how the direction was stated."""
    if given is not None:
        degrees = view.number(given)
        angle = given - 180 * math.floor(degrees / 180)
        return 180 - angle if degrees % 180 > 90 else angle
    way = view.vector(direction)
    if symbols := direction.x.symbols | direction.y.symbols:
        angles = (exact(symbol) for symbol in symbols if view.wording.problem.dimensions.get(symbol) == ANGLE)
        choices = (choice for angle in angles for choice in (angle, 90 - angle))
        return next((choice for choice in choices if abs(view.number(choice) - _degrees(way)) < 1e-6), None)
    if _is_round(way):
        return exact(round(2 * _degrees(way))) / 2
    return rounded(_degrees(way))


def angle_text(view: View, angle: Exact) -> Lettering:
    return View(view.wording.within(data=not angle.rounded)).text(Quantity(angle, ANGLE))


def mark_slope(view: View, direction: Vector, middle: complex) -> bool:
    """A small triangle on a line that rises as 3 in 4, say. False if its slope is no such ratio."""
    way = view.vector(direction)
    slope = Fraction(abs(way.imag / way.real)).limit_denominator(24)
    simple = abs(slope - abs(way.imag / way.real)) < 1e-9 and slope.numerator <= 24
    if not simple or _is_round(way) or direction.x.symbols or direction.y.symbols:
        return False
    low, high = sorted((middle - way * 7, middle + way * 7), key=lambda point: point.imag)
    corner = complex(high.real, low.imag)
    view.canvas.line([low, corner, high], THIN)
    view.canvas.label(mathematics(str(slope.denominator)), (low + corner) / 2, [-1j], gap=1.5, first=True)
    view.canvas.label(mathematics(str(slope.numerator)), (high + corner) / 2, [corner - low], gap=1.5, first=True)
    return True


def mark_rolling_plane(view: View, reaction: Vector, base: complex) -> None:
    """The slope of the ground under an inclined roller. `base` is the middle of that ground."""
    angle = acute_angle(view, reaction.left)
    if angle is None:
        return
    downhill = view.vector(reaction.left)
    if downhill.imag > 0:
        downhill = -downhill
    foot = base + downhill * 24
    view.canvas.line([base, foot], THIN)
    level = level_towards(-downhill)
    view.canvas.line([foot, foot + level * 34], THIN)
    start = cmath.phase(level)
    view.canvas.line(arc(foot, 11, start, start + cmath.phase(-downhill / level)), THIN)
    view.canvas.label(angle_text(view, angle), foot + level * 11, [-1j, level - 1j], first=True)


def mark_member_angles(view: View, structure: Structure, intervals: Sequence[Interval]) -> None:
    """Each round angle once, at the foot of a member that has it, by choice at a support. Any other of a beam is α."""
    marked: list[Exact] = []
    inclined = [(interval, view.vector(interval.tangent)) for interval in intervals if is_inclined(interval.tangent)]
    feet = [(interval, interval.start if way.imag > 0 else interval.end) for interval, way in inclined]
    used: dict[tuple[object, complex], int] = {}
    for interval, foot in sorted(feet, key=lambda each: each[1] not in structure.support_at):
        angle = acute_angle(view, interval.tangent)
        if angle is None or angle in marked or (angle.rounded and interval.bar):
            continue
        marked.append(angle)
        rising = view.vector(interval.away_from(foot))
        level = level_towards(rising)
        inner = used[foot, level] = used.get((foot, level), -1) + 1
        view.canvas.angle(view.at(foot.at), level, rising, _slope_text(view, angle), 15 + 20 * inner)


def mark_cut_angle(view: View, interval: Interval, start: complex, face: complex) -> None:
    """The slope of a cut member, at the end that is kept."""
    if (angle := acute_angle(view, interval.tangent)) is not None:
        way = unit(face - start)
        view.canvas.angle(start, level_towards(way), way, _slope_text(view, angle))


def _slope_text(view: View, angle: Exact) -> Lettering:
    if angle.rounded:
        return mathematics(r"\alpha")
    return angle_text(view, angle)
