"""From a problem's exact coordinates to points on the paper."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from contextlib import suppress
from typing import Any

from stepsolver.algebra.exact import Exact
from stepsolver.algebra.numeric import PRECISE
from stepsolver.errors import OutputError
from stepsolver.model.geometry import S, Vector
from stepsolver.model.units import ANGLE
from stepsolver.render.figures.canvas import Canvas
from stepsolver.render.figures.glyphs import Lettering
from stepsolver.render.figures.lettering import lettered
from stepsolver.render.plain import width
from stepsolver.render.tex import flat
from stepsolver.render.wording import Run, Wording
from stepsolver.steps.pictures import Figure

_LONGEST_LABEL = 26
_PAGE_ROOM = 398.0
_ORDINARY_ANGLE = 55.0


class View:
    """A canvas with its scale, and sample numbers for the problem's symbols."""

    def __init__(
        self, wording: Wording, alone: bool = True, figure: Figure | None = None, room: float = _PAGE_ROOM
    ) -> None:
        self.wording, self.alone = wording, alone  # `alone`: its figure has no other panel
        self.figure = figure or Figure(())
        self.room = room  # the width that the body may take, without its loads and labels
        self.used = 0.0  # how much of that it took, if it can be drawn smaller
        self.cramped = False  # it needs more room than that
        self.plumb_lines: list[complex] = []  # places on its axis that match those of the panels above and under it
        self.guided = False  # it wants guide lines drawn through them
        self.sample: dict[Any, float] = dict(wording.problem.assumptions.sample)
        self.take_as_angles(symbol for symbol, kind in wording.problem.dimensions.items() if kind == ANGLE)
        self.scale = 1.0
        self.origin = 0j
        self.canvas = Canvas()

    def take_as_angles(self, symbols: Iterable[Any]) -> None:
        """Draw them at an ordinary size, unless the problem says something of them."""
        given = self.wording.problem.assumptions
        fixed = set(given.values).union(*(each.symbols for each in given.positives))
        self.sample |= {symbol: _ORDINARY_ANGLE for symbol in symbols if symbol not in fixed}

    def number(self, value: Exact, **at: float) -> float:
        """`at` gives coordinates by name. At an end where a function has no value, as x·ln x has none, its limit."""
        point = {symbol: self._value_of(symbol, at) for symbol in value.symbols}
        try:
            return float(value.at(point).real)
        except (ArithmeticError, ValueError):
            return _just_beside(value, point, at)

    def _value_of(self, symbol: Any, coordinates: Mapping[str, float]) -> float:
        if symbol.name in coordinates:
            return coordinates[symbol.name]
        return self.sample[symbol]

    def along(self, function: Exact, length: Exact, steps: int) -> list[float]:
        """A function of s at equal steps from 0 to `length`."""
        if S not in function.symbols:
            return [self.number(function)] * (steps + 1)
        return [self.number(function, s=self.number(length) * step / steps) for step in range(steps + 1)]

    def vector(self, vector: Vector, **at: float) -> complex:
        return complex(self.number(vector.x, **at), self.number(vector.y, **at))

    def at(self, place: Vector) -> complex:
        """Where a place of the problem is on the paper."""
        return self.origin + self.vector(place) * self.scale

    def text(self, label: Any) -> Lettering:
        return lettered(self.wording.runs(label))

    def ordinate(self, value: Exact, longest: int = _LONGEST_LABEL, on_one_line: bool = False) -> Lettering:
        """A number if the problem gives `values`. A very long expression is left to the text."""
        values = self.wording.problem.assumptions.values
        tex = self.wording.printer.value(value.subs(values), decimal=bool(values) and not value.subs(values).symbols)
        if width(tex) > longest:
            return lettered([])
        return lettered([Run("math", flat(tex) if on_one_line else tex)])


def _just_beside(value: Exact, point: Mapping[Any, float], coordinates: Container[str]) -> float:
    for side in (1, -1):
        moved = {symbol: PRECISE.mpf(number) for symbol, number in point.items()}
        for symbol in (symbol for symbol in point if symbol.name in coordinates):
            moved[symbol] += side * 1e-9 * (abs(moved[symbol]) or 1)
        with suppress(ZeroDivisionError):
            if not (number := PRECISE.convert(value.at(moved, PRECISE))).imag and PRECISE.isfinite(number):
                return float(number.real)
    raise OutputError(
        f"A figure needs the value of {value}, and it has none at {point}.",
        "This is a fault in stepsolver. Please report it with the problem file.",
    )
