"""Arrows for forces and couples, and rows of arrows for line loads."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import S, X
from stepsolver.model.units import ANGLE, FORCE, LINE_LOAD, MOMENT
from stepsolver.render.figures.canvas import NORMAL, THIN, Pen, arc, unit
from stepsolver.render.figures.lettering import Lettering
from stepsolver.render.figures.view import View
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Quantity
from stepsolver.subjects.structures.figures.supports import first_free, is_free
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.pictures import Arrow

_LENGTH, _BLOCK = 28.0, 19.0


@dataclass
class _Block:
    """Where a row of arrows stands, so that others can keep clear of it."""

    start: complex
    end: complex
    back: complex
    height: float

    def covers(self, point: complex, margin: float) -> bool:
        local = (point - self.start) / unit(self.end - self.start)
        return abs(local.imag) < 1 and -margin < local.real < abs(self.end - self.start) + margin


@dataclass
class _Row:
    """A line load sampled along its length: signed `sizes` in points, drawn from `feet` to `tops`."""

    feet: list[complex]
    tops: list[complex]
    sizes: list[float]
    back: complex  # from the member towards the load


def _turned_up(direction: complex) -> complex:
    """The normal to `direction` that points upwards."""
    if (direction * 1j).imag >= -0.01:
        return direction * 1j
    return -direction * 1j


def _turned_down(direction: complex) -> complex:
    """The normal to `direction` that points downwards."""
    if (direction * 1j).imag < 0.01:
        return direction * 1j
    return -direction * 1j


class LoadPainter:
    """`taken` holds, for each place, the directions already in use there."""

    def __init__(self, view: View, taken: dict[complex, list[complex]]) -> None:
        self.view, self.canvas, self.taken = view, view.canvas, taken
        self.data = View(view.wording.within(data=True))
        self.blocks: list[_Block] = []
        self.radii: dict[complex, float] = {}

    def line_loads(self, stretches: Sequence[tuple[LineLoad, float, float]]) -> None:
        """Each load between two distances from its start."""
        view = self.view
        peaks = [max(map(abs, view.along(load.intensity, load.length, 24))) for load, _, _ in stretches]
        for (load, low, high), peak in zip(stretches, peaks, strict=True):
            height = _BLOCK * max(0.55, peak / (max(peaks) or 1))
            self._line_load(load, low, high, height / (peak or 1))

    def _line_load(self, load: LineLoad, low: float, high: float, scale: float) -> None:
        view, canvas = self.view, self.canvas
        tangent, direction = view.vector(load.tangent), view.vector(load.direction)
        start, end = (view.at(load.start.at) + tangent * distance * view.scale for distance in (low, high))
        lengthwise = abs((direction / tangent).imag) < 0.2
        back, spacing = -direction, 11
        if lengthwise:
            back, spacing = _turned_up(tangent), 16
        lift = self._lift(start, end, back)
        first, last = start + back * lift, end + back * lift
        if load.projected:
            rise = ((last - first) / back).real
            first, last = first + back * (max(rise, 0) + 3), last + back * (max(-rise, 0) + 3)
            for foot, top in ((start, first), (end, last)):
                canvas.line([foot, top], Pen(THIN, "0.4", dashed=True))
        steps = 4 * max(2, round(abs(last - first) / spacing))  # an arrow at every fourth
        feet = [first + (last - first) * step / steps for step in range(steps + 1)]
        sizes = [view.number(load.intensity, s=low + (high - low) * step / steps) * scale for step in range(steps + 1)]
        if lengthwise:
            row = _Row(feet, [foot + back * 5 for foot in feet], sizes, back)
            self._arrows_along(row, direction)
            height = 6.0
        else:
            row = _Row(feet, [foot + back * abs(size) for foot, size in zip(feet, sizes, strict=True)], sizes, back)
            canvas.line(row.tops, NORMAL)
            if lift > 2 or load.projected:
                canvas.line([first, last], THIN)
            else:
                canvas.line([first, row.tops[0]], THIN)
            self._arrows_across(row)
            height = max(map(abs, sizes))
        self.blocks.append(_Block(start, end, back, lift + height))
        self._label_line_load(load, row, low < 1e-9, high > view.number(load.length) * (1 - 1e-9))

    def _lift(self, start: complex, end: complex, back: complex) -> float:
        """How far off the member a new row must stand to clear the rows under it."""
        stretch = _Block(start, end, back, 0)
        places = [start + (end - start) * step / 20 for step in range(21)]
        same_side = [block for block in self.blocks if (block.back / back).real > 0.3]
        under = [block for block in same_side if any(block.covers(place, -1) for place in places)]
        under += [block for block in same_side if stretch.covers((block.start + block.end) / 2, -1)]
        return max((block.height + 13 for block in under), default=1.2)

    def _arrows_along(self, row: _Row, direction: complex) -> None:
        for top, size in list(zip(row.tops, row.sizes, strict=True))[2::4]:
            reach = direction * math.copysign(2.5 + 4 * abs(size) / _BLOCK, size)
            self.canvas.arrow(top - reach, top + reach, NORMAL, 4)

    def _arrows_across(self, row: _Row) -> None:
        for foot, top, size in list(zip(row.feet, row.tops, row.sizes, strict=True))[::4]:
            if abs(size) > 4:
                self.canvas.arrow_between(foot, top, outward=size < 0, weight=0.5, size=4)
            else:
                self.canvas.line([foot, top], 0.5)

    def _label_line_load(self, load: LineLoad, row: _Row, has_start: bool, has_end: bool) -> None:
        """A linear load at the ends that are drawn, a uniform one in the middle, any other at its peak."""
        tops, sizes, back = row.tops, row.sizes, row.back
        powers, along = coefficients(load.intensity, S), unit(tops[-1] - tops[0])
        if powers is not None and len(powers) == 2:
            for place, distance, sense, drawn in ((0, ZERO, 1, has_start), (-1, load.length, -1, has_end)):
                value = load.intensity.subs({S: distance})
                if value and drawn:
                    inward = along * sense
                    sign = 1 if sizes[place] > 0 else -1
                    text = self.data.text(Quantity(value * sign, LINE_LOAD))
                    self.canvas.label(text, tops[place], [back, back + inward, back - inward, -inward])
        elif S not in load.intensity.symbols:
            outward = along * 1j if (along * 1j / back).real > 0 else -along * 1j
            text = self.data.text(Quantity(load.intensity, LINE_LOAD))
            self.canvas.label(text, tops[len(tops) // 2], [outward, outward + along * 2, outward - along * 2])
        else:
            formula = load.intensity
            if load.tangent.x == 1:
                formula = formula.subs({S: exact(X) - load.start.at.x})
            peak = max(range(len(tops)), key=lambda place: abs(sizes[place]))
            self.canvas.label(self.data.text(num(formula)), tops[peak], [back])

    def point_load(self, load: Force | Couple) -> None:
        """A given force or couple, with its size."""
        point = self.view.at(load.point.at)
        if isinstance(load, Couple):
            face = None
            if load.member:
                face = self.view.vector(load.member.away_from(load.point))
            self._couple(point, load.turn, self.data.text(Quantity(load.size, MOMENT)), face)
            return
        direction = self.view.vector(load.direction)
        side = self._force(point, direction, self.data.text(Quantity(load.size, FORCE)), outward=False)
        if load.angle is not None and load.direction.x and load.direction.y and not load.angle.symbols:
            self._angle(point, side, load.angle)

    def _angle(self, point: complex, side: complex, angle: Exact) -> None:
        """The acute angle between an inclined force and the horizontal."""
        level = complex(math.copysign(1, side.real))
        acute = angle - 180 * math.floor(float(angle) / 180)
        if float(angle) % 180 > 90:
            acute = 180 - acute
        turned = cmath.phase(side / level)
        self.canvas.line([point, point + level * 22], THIN)
        self.canvas.line(arc(point, 16, cmath.phase(level), cmath.phase(level) + turned), THIN)
        middle = level * cmath.rect(1, turned / 2)
        self.canvas.label(self.data.text(Quantity(acute, ANGLE)), point + middle * 16, [middle, level])

    def arrow(self, arrow: Arrow) -> None:
        """A reaction, or an internal force on a cut face."""
        view = self.view
        point, text = view.at(arrow.at), view.text(arrow.label)
        face = unit(view.vector(arrow.face)) if arrow.face else None
        if arrow.direction is None:
            self._couple(point, arrow.turn, text, face)
            return
        direction = unit(view.vector(arrow.direction))
        if face is None:
            self._force(point, direction, text, arrow.outward)
        elif abs((direction / face).real) > 0.9:
            near, far = point + face * 19, point + face * 37
            self.canvas.arrow_between(near, far, outward=(direction / face).real > 0)
            self.canvas.label(text, far, [face, face * 1j])
        else:
            self.canvas.arrow(point + face * 4 - direction * 10, point + face * 4 + direction * 12)
            self.canvas.label(text, point + face * 4 + direction * 12, [direction, direction - face, direction + face])

    def _force(self, point: complex, direction: complex, text: Lettering, outward: bool) -> complex:
        """On the side that is free: pushing if it can, pulling if not. Returns that side."""
        taken = self.taken.setdefault(point, [])
        sides = (direction, -direction) if outward else (-direction, direction)
        side = next((way for way in sides if is_free(way, taken, 0.96)), None)
        if side is None:
            side, beside = sides[0], _turned_down(direction) * 7
            self.canvas.line([point, point + beside], THIN)
            point += beside
        taken.append(side)
        blocked = [block.height for block in self.blocks if block.covers(point, 3) and (block.back / side).real > 0.3]
        length = max(_LENGTH, max(blocked, default=0) + 18, self.radii.get(point, 0) + 20)
        near, far = point + side * 2.6, point + side * (length + 2.6)
        self.canvas.arrow_between(near, far, outward=side == direction, weight=1.15, size=7)
        self.canvas.label(text, far, [side, side + side * 1j, side - side * 1j, side * 1j, -side * 1j], first=True)
        return side

    def _couple(self, point: complex, turn: int, text: Lettering, face: complex | None) -> None:
        if face is not None:
            self.canvas.turning_arrow(point + face, 13, face, 2.0, turn)
            self.canvas.label(
                text,
                point + face * (9 + 11j * turn),
                [face * (1 + 1j * turn), face * 1j * turn, face * (1 - 2j * turn)],
            )
            return
        taken = self.taken.setdefault(point, [])
        radius = self.radii[point] = self.radii.get(point, 5) + 6
        loaded = [block.back for block in self.blocks if block.covers(point, 1)]
        last_resort = first_free([-1], taken[:1], 1j)
        facing = first_free((1j, -1 + 0j, 1 + 0j, -1j), [*taken, *loaded], last_resort)
        sweep = 4.7 if facing.imag else 3.5
        self.canvas.turning_arrow(point, radius, facing, sweep, turn)
        self.canvas.label(text, point + facing * radius, [facing, facing * (1 - 1j), facing * (1 + 1j)])
