"""Arrows for forces and couples, and rows of arrows for line loads."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, exact
from stepsolver.model.geometry import S, X
from stepsolver.model.units import ANGLE, FORCE, LINE_LOAD, MOMENT
from stepsolver.render.figures.canvas import NORMAL, THIN, Pen, arc, unit
from stepsolver.render.figures.lettering import Lettering
from stepsolver.render.figures.view import View
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Quantity
from stepsolver.subjects.structures.figures.supports import is_free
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
        back = (tangent * 1j if (tangent * 1j).imag >= -0.01 else -tangent * 1j) if lengthwise else -direction
        under = [
            b
            for b in self.blocks
            if (b.back / back).real > 0.3 and any(b.covers(start + (end - start) * n / 20, -1) for n in range(21))
        ]
        under += [
            b
            for b in self.blocks
            if (b.back / back).real > 0.3 and _Block(start, end, back, 0).covers((b.start + b.end) / 2, -1)
        ]
        lift = max((block.height + 13 for block in under), default=1.2)
        first, last = start + back * lift, end + back * lift
        if load.projected:
            rise = ((last - first) / back).real
            first, last = first + back * (max(rise, 0) + 3), last + back * (max(-rise, 0) + 3)
            for foot, top in ((start, first), (end, last)):
                canvas.line([foot, top], Pen(THIN, "0.4", dashed=True))
        count = max(2, round(abs(last - first) / (16 if lengthwise else 11)))
        feet = [first + (last - first) * step / (4 * count) for step in range(4 * count + 1)]
        sizes = [
            view.number(load.intensity, s=low + (high - low) * step / (4 * count)) * scale
            for step in range(4 * count + 1)
        ]
        tops = [foot + back * (5 if lengthwise else abs(size)) for foot, size in zip(feet, sizes, strict=True)]
        if lengthwise:
            for top, size in list(zip(tops, sizes, strict=True))[2::4]:
                reach = direction * math.copysign(2.5 + 4 * abs(size) / _BLOCK, size)
                canvas.arrow(top - reach, top + reach, NORMAL, 4)
        else:
            canvas.line(tops, NORMAL)
            canvas.line([first, last] if lift > 2 or load.projected else [first, tops[0]], THIN)
            for foot, top, size in list(zip(feet, tops, sizes, strict=True))[::4]:
                if abs(size) > 4:
                    canvas.arrow(*((top, foot) if size > 0 else (foot, top)), 0.5, 4)
                else:
                    canvas.line([foot, top], 0.5)
        self.blocks.append(_Block(start, end, back, lift + (6 if lengthwise else max(map(abs, sizes)))))
        self._label_line_load(load, (low < 1e-9, high > view.number(load.length) * (1 - 1e-9)), tops, sizes, back)

    def _label_line_load(
        self, load: LineLoad, whole: tuple[bool, bool], tops: list[complex], sizes: list[float], back: complex
    ) -> None:
        powers, along = coefficients(load.intensity, S), unit(tops[-1] - tops[0])
        outward = along * 1j if (along * 1j / back).real > 0 else -along * 1j
        if powers is not None and len(powers) == 2:
            for place, distance, reached in ((0, ZERO, whole[0]), (-1, load.length, whole[1])):
                value = load.intensity.subs({S: distance})
                if value and reached:
                    inward = along * (1 if place == 0 else -1)
                    text = self.data.text(Quantity(value * (1 if sizes[place] > 0 else -1), LINE_LOAD))
                    self.canvas.label(text, tops[place], [back, back + inward, back - inward, -inward])
        elif S not in load.intensity.symbols:
            self.canvas.label(
                self.data.text(Quantity(load.intensity, LINE_LOAD)),
                tops[len(tops) // 2],
                [outward, outward + along * 2, outward - along * 2],
            )
        else:
            formula = load.intensity.subs({S: exact(X) - load.start.at.x}) if load.tangent.x == 1 else load.intensity
            self.canvas.label(
                self.data.text(num(formula)), tops[max(range(len(tops)), key=lambda n: abs(sizes[n]))], [back]
            )

    def point_load(self, load: Force | Couple) -> None:
        point = self.view.at(load.point.at)
        if isinstance(load, Couple):
            face = self.view.vector(load.member.away_from(load.point)) if load.member else None
            self._couple(point, load.turn, self.data.text(Quantity(load.size, MOMENT)), face)
            return
        direction = self.view.vector(load.direction)
        side = self._force(point, direction, self.data.text(Quantity(load.size, FORCE)), outward=False)
        if load.angle is not None and load.direction.x and load.direction.y and not load.angle.symbols:
            level = complex(math.copysign(1, side.real))
            degrees = float(load.angle) % 180
            size = load.angle - 180 * math.floor(float(load.angle) / 180)
            turned = cmath.phase(side / level)
            self.canvas.line([point, point + level * 22], THIN)
            self.canvas.line(arc(point, 16, cmath.phase(level), cmath.phase(level) + turned), THIN)
            middle = level * cmath.rect(1, turned / 2)
            self.canvas.label(
                self.data.text(Quantity(size if degrees <= 90 else 180 - size, ANGLE)),
                point + middle * 16,
                [middle, level],
            )

    def arrow(self, arrow: Arrow) -> None:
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
            self.canvas.arrow(*((near, far) if (direction / face).real > 0 else (far, near)))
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
            side, beside = sides[0], (direction * 1j if (direction * 1j).imag < 0.01 else -direction * 1j) * 7
            self.canvas.line([point, point + beside], THIN)
            point += beside
        taken.append(side)
        blocked = [block.height for block in self.blocks if block.covers(point, 3) and (block.back / side).real > 0.3]
        length = max(_LENGTH, max(blocked, default=0) + 18, self.radii.get(point, 0) + 20)
        near, far = point + side * 2.6, point + side * (length + 2.6)
        self.canvas.arrow(*((near, far) if side == direction else (far, near)), 1.15, 7)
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
        facing = next(
            (way for way in (1j, -1 + 0j, 1 + 0j, -1j) if is_free(way, [*taken, *loaded])),
            -1 if is_free(-1, taken[:1]) else 1j,
        )
        self.canvas.turning_arrow(point, radius, facing, 4.7 if facing.imag else 3.5, turn)
        self.canvas.label(text, point + facing * radius, [facing, facing * (1 - 1j), facing * (1 + 1j)])
