"""Textbook symbols for supports, springs and hinges."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from stepsolver.model.units import DEFLECTION
from stepsolver.render.figures.canvas import HEAVY, NORMAL, Canvas, unit
from stepsolver.render.figures.view import View
from stepsolver.steps.phrases import Quantity
from stepsolver.subjects.structures.figures.angles import is_inclined, mark_rolling_plane
from stepsolver.subjects.structures.model import Support

HINGE = 2.3


def is_free(way: complex, taken: Sequence[complex], cone: float = 0.85) -> bool:
    """Whether the cosine between `way` and each direction in `taken` stays under `cone`."""
    return all((way / other).real < cone for other in taken)


def first_free(ways: Sequence[complex], taken: Sequence[complex], otherwise: complex, cone: float = 0.85) -> complex:
    """The first of `ways` that is free, or else `otherwise`."""
    return next((way for way in ways if is_free(way, taken, cone)), otherwise)


def draw_support(view: View, support: Support, members: Sequence[complex]) -> list[complex]:
    """`members` are the directions in which members leave the point. Returns those that the symbol takes up."""
    canvas, point = view.canvas, view.at(support.point.at)
    rigid = [restraint for restraint in support.restraints if not restraint.stiffness]
    lines = [view.vector(restraint.direction) for restraint in rigid if restraint.direction]
    clamped, taken = len(lines) < len(rigid), []
    if clamped:
        back = _wall_side(lines, members)
        taken.append(_clamp(canvas, point, back, slides=len(lines) < 2, beside=len(members) > 1))
    elif lines:
        taken.append(_bearing(canvas, point, _ground_side(lines, members), rolls=len(lines) == 1))
    for spring in (restraint for restraint in support.restraints if restraint.stiffness):
        if spring.direction:
            line = view.vector(spring.direction)
            taken.append(_spring(canvas, point, first_free([-line], [*members, *taken], line)))
        else:
            _spiral(canvas, point, first_free((-1, 1, 1j), [*members, *taken], 1j))
    return taken


def describe_support(view: View, support: Support, ground: complex) -> None:
    """The slope under an inclined roller, and a settlement. `ground` is the side that the symbol stands on."""
    point, only = view.at(support.point.at), support.restraints[0]
    if len(support.restraints) == 1 and not only.stiffness and only.direction and is_inclined(only.direction):
        mark_rolling_plane(view, only.direction, point + ground * 14.6)
    if support.settlement:
        top = point + 15 - 7j if abs(ground.imag) > 0.5 else point + ground * 8 - 8j
        view.canvas.arrow(top, top - 14j, NORMAL, 4)
        size = View(view.wording.within(data=True)).text(Quantity(support.settlement, DEFLECTION))
        view.canvas.label(size, top - 9j, [1 if top.real > point.real else -1, -1j], first=True)


def _wall_side(lines: Sequence[complex], members: Sequence[complex]) -> complex:
    """Where a clamp's wall stands. `lines` are the directions in which it holds the point."""
    if len(lines) == 1:
        return first_free(lines, members, -lines[0])
    if len(members) == 1:
        return -members[0]
    return first_free((-1j, 1j, -1, 1), members, -1j)


def _ground_side(lines: Sequence[complex], members: Sequence[complex]) -> complex:
    """A roller stands on the line of its reaction; a pin on any free side, below if it can."""
    ways = [-1j, 1j, -1 + 0j, 1 + 0j]
    if len(lines) == 1:
        ways = [-lines[0], lines[0]]
        if abs(lines[0].real * lines[0].imag) > 0.01:  # inclined: it may lean close to a member
            return first_free(ways, members, ways[0], cone=0.88)
    return first_free(ways, members, ways[0], cone=0.7)


def _bearing(canvas: Canvas, point: complex, ground: complex, rolls: bool) -> complex:
    side, base = ground * 1j, point + ground * 11
    canvas.polygon([point, base + side * 6.5, base - side * 6.5], 0.8)
    if rolls:
        for offset in (-3.6, 3.6):
            canvas.circle(base + ground * 1.8 + side * offset, 1.8)
        base += ground * 3.6
    canvas.ground(base + side * 10, base - side * 10, ground)
    return ground


def _clamp(canvas: Canvas, point: complex, back: complex, slides: bool, beside: bool) -> complex:
    side = back * 1j
    if beside and is_free(back, [1, -1]):
        canvas.polygon(
            [point + side * 4, point + side * 4 + back * 8, point - side * 4 + back * 8, point - side * 4],
            NORMAL,
            "black",
        )
        point += back * 8
    if slides:
        canvas.line([point + side * 9, point - side * 9], HEAVY)
        for offset in (-5, 5):
            canvas.circle(point + back * 2.8 + side * offset, 1.9)
        point += back * 4.7
    canvas.ground(point + side * 12, point - side * 12, back)
    return back


def _spring(canvas: Canvas, point: complex, ground: complex) -> complex:
    zigzag = [point + ground * (5.5 + 2.2 * step) + ground * 4j * (-1) ** step for step in range(6)]
    canvas.line([point, point + ground * 4.4, *zigzag, point + ground * 17.6, point + ground * 22], 0.8)
    canvas.ground(point + ground * (22 + 9j), point + ground * (22 - 9j), ground)
    return ground


def _spiral(canvas: Canvas, point: complex, away: complex) -> None:
    turns = [point + away * cmath.rect(2.5 + 7 * step / 48, 2 * math.tau * step / 48) for step in range(49)]
    canvas.line([*turns, point + away * 16], NORMAL)
    canvas.ground(point + away * (16 + 6j), point + away * (16 - 6j), unit(away))
