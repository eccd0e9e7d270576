"""Arrows for forces and couples, and rows of arrows for line loads."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import S, Vector, X
from stepsolver.model.units import FORCE, LINE_LOAD, MOMENT
from stepsolver.render.figures.canvas import NORMAL, THIN, Pen, unit
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.view import View
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Quantity
from stepsolver.steps.pictures import Label
from stepsolver.subjects.structures.figures.angles import (
    acute_angle,
    angle_text,
    is_inclined,
    level_towards,
    mark_slope,
)
from stepsolver.subjects.structures.figures.supports import is_free
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.pictures import Arrow

_LENGTH, _INCLINED_LENGTH, _BLOCK, _SUPPORT = 25.0, 38.0, 17.0, 17.0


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
    """`taken` holds, for each place, the directions already in use there; `grounds` the one that a support takes."""

    def __init__(
        self,
        view: View,
        taken: dict[complex, list[complex]],
        arrows: Sequence[Arrow] = (),
        grounds: Mapping[complex, complex] | None = None,
    ) -> None:
        self.view, self.canvas, self.taken, self.grounds = view, view.canvas, taken, dict(grounds or {})
        self.data = View(view.wording.within(data=True))
        self.blocks: list[_Block] = []
        self.radii: dict[complex, float] = {}
        self.pushed: set[complex] = set()  # places that have a force's arrow
        self.written: set[tuple[str, float, float]] = set()  # the ends of line loads that have their label
        self.forces: list[tuple[complex, complex]] = []  # the places and directions of single forces
        self.on_faces = [arrow for arrow in arrows if arrow.face]

    def line_loads(self, stretches: Sequence[tuple[LineLoad, float, float]], at_cut: Label | None = None) -> None:
        """Each load between two distances from its start. One that varies has the name `at_cut` where it is cut."""
        view = self.view
        peaks = [max(map(abs, view.along(load.intensity, load.length, 24))) for load, _, _ in stretches]
        for (load, low, high), peak in zip(stretches, peaks, strict=True):
            height = _BLOCK * max(0.55, peak / (max(peaks) or 1))
            self._line_load(load, low, high, height / (peak or 1), at_cut)

    def _line_load(self, load: LineLoad, low: float, high: float, scale: float, at_cut: Label | None) -> None:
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
            clear = 15 if self.on_faces else 3  # of the forces on a cut
            first, last = first + back * (max(rise, 0) + clear), last + back * (max(-rise, 0) + clear)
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
        has_start, has_end = low < 1e-9, high > view.number(load.length) * (1 - 1e-9)
        self._label_line_load(load, row, has_start, has_end)
        if at_cut and has_start != has_end and len(coefficients(load.intensity, S) or ()) == 2:
            canvas.label(view.text(at_cut), row.tops[-1 if has_start else 0], [back, back - tangent, back + tangent])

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
            if abs(size) > 4 and not self._under_a_force(foot, row.back):
                self.canvas.arrow_between(foot, top, outward=size < 0, weight=0.5, size=4)
            else:
                self.canvas.line([foot, top], 0.5)

    def _under_a_force(self, foot: complex, back: complex) -> bool:
        """Where its head would merge with that of a single force."""
        near = (way for point, way in self.forces if abs(((foot - point) / back).imag) < 5 and abs(foot - point) < 16)
        return any((way / back).real < -0.9 for way in near)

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
                    key = (text.source, round(tops[place].real, 1), round(tops[place].imag, 1))
                    if key not in self.written:
                        self.canvas.label(text, tops[place], [back, back + inward, back - inward, -inward])
                    self.written.add(key)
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
        text, inclined = self.data.text(Quantity(load.size, FORCE)), is_inclined(load.direction)
        point, far = self._force(point, direction, text, outward=False, long=inclined)
        if inclined:
            self._angle(point, far, load.direction, load.angle)

    def _angle(self, point: complex, far: complex, direction: Vector, given: Exact | None) -> None:
        """The acute angle of a force with the horizontal: at its point, or at its far end if other things are there."""
        side = unit(far - point)
        if given is None and mark_slope(self.view, direction, far - side * 12):
            return
        angle = acute_angle(self.view, direction, given)
        if angle is None:
            return
        level = level_towards(side)
        wedge = cmath.phase(side / level)
        crossed = any(0.02 < cmath.phase(way / level) / wedge < 0.98 for way in self.taken.get(point, ()))
        alongs = (unit(block.end - block.start) for block in self.blocks)
        if crossed or any(self._row_height(point + way * 8 * (way / level).real, side) for way in alongs):
            self.canvas.angle(far, -level, -side, angle_text(self.view, angle), 11)
        else:
            self.canvas.angle(point, level, side, angle_text(self.view, angle))

    def _row_height(self, point: complex, side: complex) -> float:
        """Of the line loads that stand on this side of a point."""
        rows = (block for block in self.blocks if block.covers(point, 3) and (block.back / side).real > 0.3)
        return max((block.height for block in rows), default=0)

    def arrow(self, arrow: Arrow, angled: bool = False) -> None:
        """A reaction, or an internal force on a cut face. `angled`: with its angle to the horizontal."""
        view = self.view
        point, text = view.at(arrow.at), view.text(arrow.label)
        face = unit(view.vector(arrow.face)) if arrow.face else None
        if arrow.direction is None:
            self._couple(point, arrow.turn, text, face, self._side_for_moment(arrow))
            return
        direction = unit(view.vector(arrow.direction))
        if face is None:
            point, far = self._force(point, direction, text, arrow.outward, long=angled)
            if angled:
                self._angle(point, far, arrow.direction, None)
        elif abs((direction / face).real) > 0.9:
            near = point + face * self._clear_of_face(arrow)
            far = near + face * 17
            self.canvas.arrow_between(near, far, outward=(direction / face).real > 0)
            self.canvas.label(text, far, [face, face * 1j])
        else:
            self.canvas.arrow(point + face * 4 - direction * 10, point + face * 4 + direction * 12)
            self.canvas.label(text, point + face * 4 + direction * 12, [direction, direction - face, direction + face])

    def _side_for_moment(self, moment: Arrow) -> int:
        """1 to label it left of its face's normal, and -1 right of it: away from the head of the shear force."""
        for other in (each for each in self.on_faces if each.at == moment.at):
            if other.direction and other.face and (across := self.view.number(other.face.cross(other.direction))):
                return -1 if across > 0 else 1
        return moment.turn

    def _clear_of_face(self, normal_force: Arrow) -> float:
        """N stands beyond the M and the Q of its face."""
        others = [each for each in self.on_faces if each.at == normal_force.at and each is not normal_force]
        if any(each.direction is None for each in others):
            return 21
        return 9 if others else 3

    def _force(
        self, point: complex, direction: complex, text: Lettering, outward: bool, long: bool = False
    ) -> tuple[complex, complex]:
        """On the side that is free: pushing if it can, pulling if not. Returns where it acts, and its far end."""
        self.pushed.add(point)
        beside = 0j
        taken = self.taken.setdefault(point, [])
        sides = (direction, -direction) if outward else (-direction, direction)
        side = next((way for cone in (0.96, 0.993) for way in sides if is_free(way, taken, cone)), None)
        ground = self.grounds.get(point)
        if side is None and ground and abs((ground / direction).real) > 0.99:  # beyond the symbol of the support
            side, point = self.grounds.pop(point), point + ground * _SUPPORT
        elif side is None:
            side, beside = sides[0], _turned_down(direction) * 7
            self.canvas.line([point, point + beside], THIN)
            point += beside
        taken.append(side)
        length = _INCLINED_LENGTH if long else _LENGTH
        if row := self._row_height(point, side):
            length = max(length, row + 18, (row + 32) * long)
        length = max(length, self.radii.get(point, 0) + 20)
        near, far = point + side * 2.6, point + side * (length + 2.6)
        self.canvas.arrow_between(near, far, outward=(side / direction).real > 0, weight=1.15, size=7)
        if beside:  # at its far end, the label would seem to belong to the next point of the member
            self.canvas.label(text, (near + far) / 2, [beside, beside + side * 4], gap=3.5, first=True)
        else:
            self.canvas.label(text, far, [side, side + side * 1j, side - side * 1j, side * 1j, -side * 1j], first=True)
        return point, far

    def _couple(self, point: complex, turn: int, text: Lettering, face: complex | None, side: int = 0) -> None:
        if face is not None:
            self.canvas.turning_arrow(point + face, 16, face, 1.65, turn)
            out = 1j * (side or turn)
            self.canvas.label(text, point + face * (12 + 12 * out), [face * (1 + out), face * out, face * (2 + out)])
            return
        taken = self.taken.setdefault(point, [])
        inner = 10 if point in self.pushed else 5  # beyond the heads of the forces
        radius = self.radii[point] = self.radii.get(point, inner) + 6
        rows = [
            block.back + way
            for block in self.blocks
            for way in (unit(block.end - block.start), unit(block.start - block.end))
            if block.covers(point + way * 6, 0)
        ]
        facing, sweep = _free_arc(taken, rows, turn)
        self.canvas.turning_arrow(point, radius, facing, sweep, turn)
        spots = (facing * cmath.rect(1, share * sweep * turn) for share in (0, 0.25, -0.25))
        spot = next((way for way in spots if is_free(way, taken)), facing)
        self.canvas.label(text, point + spot * radius, [spot, spot * (1 - 1j), spot * (1 + 1j)])


def _free_arc(lines: Sequence[complex], rows: Sequence[complex], turn: int) -> tuple[complex, float]:
    """The side and sweep of a couple's arc. Its head keeps off the `lines`, and it avoids the `rows` of line loads."""

    def cost(choice: tuple[complex, float]) -> float:
        facing, sweep = choice
        head, tail = (facing * cmath.rect(1, sense * turn * sweep / 2) for sense in (1, -1))
        neck = head * cmath.rect(1, -0.2 * turn)
        crossed = sum(abs(cmath.phase(way / facing)) < sweep / 2 for way in lines)
        covered = sum(abs(cmath.phase(way / facing)) < sweep / 2 + 0.7 for way in rows)
        touching = 4 * (not is_free(neck, lines, 0.88)) + (not is_free(tail, lines, 0.97))
        return touching + 0.8 * crossed + 2 * covered - 0.7 * sweep - 0.2 * facing.imag

    sides = [cmath.rect(1, math.tau * step / 16) for step in range(16)]
    return min(((facing, sweep) for facing in sides for sweep in (4.4, 3.4, 2.6, 2.1)), key=cost)
