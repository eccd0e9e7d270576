"""A diagram by parts: plain shapes whose areas and centroids are known."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import coefficients, integral, taylor
from stepsolver.algebra.exact import ZERO, Exact, exact, fraction
from stepsolver.algebra.linear import linear_form
from stepsolver.model.geometry import Interval, X
from stepsolver.model.units import LENGTH, Dimension
from stepsolver.steps.formula import Formula, Integral, Known, num, ratio, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure, Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Table, equation
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Area, Areas
from stepsolver.working.terms import signed

_SPANDRELS = ("rectangle", "triangle", "spandrel")


@dataclass(frozen=True)
class Part:
    """A shape that stands on the axis from x = `start` to `end`. `working` is the formula for its area."""

    area: Known
    shape: str
    working: Formula
    height: Exact  # a function of X
    start: Exact
    end: Exact
    centroid: Exact


class _Shape(NamedTuple):
    name: str
    area: Formula
    height: Exact
    centroid: Exact


class Parts:
    """Splits diagrams into parts, numbers them, and records their table. `dimension` is that of the ordinates."""

    def __init__(self, rec: Recorder, dimension: Dimension, letter: str, unknowns: Sequence[sp.Symbol] = ()) -> None:
        self.rec, self.letter, self.unknowns = rec, letter, unknowns
        self.dimension = Dimension(dimension.force, dimension.length + 1)
        self.found: list[Part] = []

    def of(self, functions: Mapping[Interval, Exact]) -> list[Part]:
        """The parts of neighbouring intervals: the loads' share first, then that of each unknown."""
        before = len(self.found)
        forms = {interval: linear_form(function, self.unknowns) for interval, function in functions.items()}
        present = {unknown for slopes, _ in forms.values() for unknown in slopes}
        for unknown in (None, *(each for each in self.unknowns if each in present)):
            if unknown is None:
                shares = {interval: rest for interval, (_, rest) in forms.items()}
            else:
                shares = {
                    interval: slopes.get(unknown, ZERO) * exact(unknown) for interval, (slopes, _) in forms.items()
                }
            for function, group in groupby(shares, key=shares.__getitem__):
                run = list(group)
                self._add(function, run[0].start.at.x, run[-1].end.at.x)
        return self.found[before:]

    def _add(self, function: Exact, start: Exact, end: Exact) -> None:
        if not function:
            return
        if coefficients(function, X) is None:
            area = Integral(num(function), X, start, end)
            if not area.value:  # equal areas above and below the axis have no centroid
                middle = start + (end - start) * fraction(3, 7)
                self._add(function, start, middle)
                self._add(function, middle, end)
                return
            shapes = [_Shape("curve", area, function, integral(function * exact(X), X, start, end) / area.value)]
        else:
            options = [
                self._from_chord(function, start, end),
                self._spandrels(function, start, end),
                self._spandrels(function, end, start),
            ]
            shapes = min((option for option in options if option), key=len)
        for shape, working, height, centroid in shapes:
            symbol = self.rec.names(self.letter, len(self.found) + 1)
            self.rec.let(symbol, working.value)
            self.found.append(Part(Known(symbol, working.value), shape, working, height, start, end, centroid))

    def _area(self, share: Formula, start: Exact, end: Exact, height: Exact) -> Formula:
        base = end - start
        if not base.at(self.rec.given.sample) > 0:
            base = -base
        return times(share, base, signed(height, self.rec.given))

    def _spandrels(self, function: Exact, tip: Exact, back: Exact) -> list[_Shape]:
        """One for each power n of the distance from `tip`: A = b·h/(n + 1), centroid b·(n + 1)/(n + 2) from it."""
        shapes = []
        for degree, size in enumerate(taylor(function, X, tip) or ()):
            if size:
                area = self._area(ratio(1, degree + 1), tip, back, size * (back - tip) ** degree)
                centroid = tip + (back - tip) * fraction(degree + 1, degree + 2)
                shapes.append(_Shape(_SPANDRELS[min(degree, 2)], area, size * (exact(X) - tip) ** degree, centroid))
        return shapes

    def _from_chord(self, function: Exact, start: Exact, end: Exact) -> list[_Shape]:
        """Two triangles under the chord, and the parabola over it, with A = ⅔·b·h."""
        powers = coefficients(function, X) or []
        if len(powers) not in (2, 3):
            return []
        shapes, rest = [], function
        for tip, back in ((end, start), (start, end)):
            line = function.subs({X: back}) * (exact(X) - tip) / (back - tip)
            shapes += self._spandrels(line, tip, back)
            rest -= line
        if rest:
            middle = (start + end) / 2
            area = self._area(ratio(2, 3), start, end, rest.subs({X: middle}))
            shapes.append(_Shape("parabola", area, rest, middle))
        return shapes

    def picture(
        self, structure: Structure, title: Label, loaded: bool = False, values: Mapping[sp.Symbol, Exact] | None = None
    ) -> Areas:
        """The parts drawn on the beam, with the unknowns at `values`."""
        areas = [Area(num(p.area.name), p.height.subs(values or {}), p.start, p.end, p.centroid) for p in self.found]
        return Areas(structure, title, areas, loaded)

    def record(self, phrase: Phrase, figure: Figure) -> None:
        """The table of areas A = ∫ y dx and centroids x̄ = ∫ x·y dx / A."""
        dimension = self.dimension if any(self.dimension[:2]) else None
        header = [
            Phrase("areas.part"),
            Phrase("areas.shape"),
            Phrase("areas.area", dimension=dimension),
            Phrase("areas.centroid", dimension=LENGTH),
        ]
        rows: list[list[Cell]] = [
            [
                num(part.area.name),
                Phrase("areas.name", shape=part.shape),
                equation(part.working, part.area.value),
                num(part.centroid),
            ]
            for part in self.found
        ]
        for part in self.found:
            area, moment = (integral(part.height * exact(X) ** power, X, part.start, part.end) for power in (0, 1))
            phrase = phrase.claiming(
                Assertion(part.area.value, area), Assertion(part.area.value * part.centroid, moment)
            )
        table = Table(header, rows) if rows else None
        self.rec.step("areas", phrase, table=table, figure=figure)


def first_moment(parts: Iterable[Part], about: Exact, side: int) -> list[Formula]:
    """Area times arm for parts that lie on one `side` of x = `about`: -1 to its left."""
    return [times(part.area, (part.centroid - about) * side) for part in parts]
