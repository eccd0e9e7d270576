"""A diagram by parts: plain shapes whose areas and centroids are known."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import coefficients, derivative, integral, taylor
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, fraction, total
from stepsolver.algebra.linear import linear_form
from stepsolver.model.geometry import Interval, X
from stepsolver.model.units import LENGTH, Dimension
from stepsolver.steps.formula import Explicit, Formula, Integral, Known, Lettered, num, ratio, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Label
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Table, equation
from stepsolver.subjects.structures.area_pictures import Area, Areas
from stepsolver.subjects.structures.model import Structure
from stepsolver.working.terms import signed

_SPANDRELS = ("rectangle", "triangle", "spandrel")


class _Ordinate(NamedTuple):
    """The h of a shape: where it stands, and how it is worked out."""

    place: Exact
    working: Formula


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
    ordinate: _Ordinate | None = None


class _Shape(NamedTuple):
    name: str
    area: Formula
    height: Exact
    centroid: Exact
    ordinate: _Ordinate | None = None


class Parts:
    """Splits diagrams into parts, numbers them, and records their table. `dimension` is that of the ordinates."""

    def __init__(self, rec: Recorder, dimension: Dimension, letter: str, unknowns: Sequence[sp.Symbol] = ()) -> None:
        self.rec, self.letter, self.unknowns = rec, letter, unknowns
        self.dimension = Dimension(dimension.force, dimension.length + 1)
        self.found: list[Part] = []

    def of(self, functions: Mapping[Interval, Exact], multiples: Mapping[Interval, Exact] | None = None) -> list[Part]:
        """The parts of neighbouring intervals: the loads' share first, then that of each unknown.

        The functions have been divided by `multiples`, where the stiffness is a multiple of the reference.
        """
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
            alike = {interval: (share, (multiples or {}).get(interval, ONE)) for interval, share in shares.items()}
            for (function, multiple), group in groupby(alike, key=alike.__getitem__):
                run = list(group)
                self._add(function, run[0].start.at.x, run[-1].end.at.x, multiple)
        return self.found[before:]

    def _add(self, function: Exact, start: Exact, end: Exact, multiple: Exact = ONE) -> None:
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
                self._half_parabola(function, start, end),
                self._half_parabola(function, end, start),
                self._from_chord(function, start, end, multiple),
                self._spandrels(function, start, end),
                self._spandrels(function, end, start),
            ]
            shapes = min((option for option in options if option), key=len)
        for shape, working, height, centroid, ordinate in shapes:
            symbol = self.rec.names(self.letter, len(self.found) + 1)
            self.rec.let(symbol, working.value)
            if ordinate and shape != "parabola":
                ordinate = ordinate._replace(working=num(ordinate.working.value * multiple) / multiple)
            self.found.append(
                Part(Known(symbol, working.value), shape, working, height, start, end, centroid, ordinate)
            )

    def _area(self, share: Formula, start: Exact, end: Exact, height: Exact) -> Formula:
        base = end - start
        if not base.at(self.rec.given.sample) > 0:
            base = -base
        return times(share, Explicit(base), signed(height, self.rec.given))

    def _spandrels(self, function: Exact, tip: Exact, back: Exact) -> list[_Shape]:
        """One for each power n of the distance from `tip`: A = b·h/(n + 1), centroid b·(n + 1)/(n + 2) from it."""
        shapes = []
        for degree, size in enumerate(taylor(function, X, tip) or ()):
            if size:
                h = size * (back - tip) ** degree
                area = self._area(ratio(1, degree + 1), tip, back, h)
                centroid = tip + (back - tip) * fraction(degree + 1, degree + 2)
                height = size * (exact(X) - tip) ** degree
                shapes.append(_Shape(_SPANDRELS[min(degree, 2)], area, height, centroid, _Ordinate(back, num(h))))
        return shapes

    def _half_parabola(self, function: Exact, foot: Exact, vertex: Exact) -> list[_Shape]:
        """From zero at its `foot` to its `vertex`: A = ⅔·b·h, centroid ⅝·b from the foot."""
        level = not derivative(function, X).subs({X: vertex})
        if len(coefficients(function, X) or ()) != 3 or function.subs({X: foot}) or not level:
            return []
        h, centroid = function.subs({X: vertex}), foot + (vertex - foot) * fraction(5, 8)
        area = self._area(ratio(2, 3), foot, vertex, h)
        return [_Shape("half parabola", area, function, centroid, _Ordinate(vertex, num(h)))]

    def _from_chord(self, function: Exact, start: Exact, end: Exact, multiple: Exact) -> list[_Shape]:
        """Two triangles under the chord, and the parabola over it, with A = ⅔·b·h and h = q·l²/8."""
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
            load = signed(-2 * powers[2] * multiple, self.rec.given)
            rise = times(load, num(end - start) ** 2) / times(8, multiple)
            shapes.append(_Shape("parabola", area, rest, middle, _Ordinate(middle, rise)))
        return shapes

    def picture(
        self, structure: Structure, title: Label, loaded: bool = False, values: Mapping[sp.Symbol, Exact] | None = None
    ) -> Areas:
        """The parts drawn on the beam, with the unknowns at `values`."""
        areas = []
        for part in self.found:
            height = part.height.subs(values or {})
            ordinate = (part.ordinate.place, part.ordinate.working.value) if part.ordinate else None
            areas.append(Area(num(part.area.name), height, part.start, part.end, part.centroid, ordinate))
        return Areas(structure, title, areas, loaded, self._whole(structure))

    def _whole(self, structure: Structure) -> list[Area]:
        """The sum of the parts, if some lie over each other and none holds an unknown."""
        if len({part.start for part in self.found}) == len(self.found) or self._hold_unknowns:
            return []
        pieces = []
        for interval in structure.intervals:
            start, end = (point.at.x for point in interval.ends)
            sign = self.rec.given.sign
            over = (part for part in self.found if sign(part.end - start) == sign(end - part.start) == 1)
            pieces.append(Area("", total(part.height for part in over), start, end, start))
        return pieces

    @property
    def _hold_unknowns(self) -> bool:
        return any(not part.height.symbols.isdisjoint(self.unknowns) for part in self.found)

    @property
    def splitting(self) -> dict[str, bool]:
        """Whether a parabola is taken over its chord, and whether a trapezoid is taken as two triangles."""
        triangles = [part.start for part in self.found if part.shape == "triangle"]
        chords = any(part.shape == "parabola" and part.start in triangles for part in self.found)
        return {"chords": chords, "trapezoids": len(set(triangles)) < len(triangles) and not self._hold_unknowns}

    def _row(self, part: Part) -> list[Cell]:
        height: Cell = None
        if part.ordinate:
            height = part.ordinate.working
            if height.parts:
                height = equation(height, part.height.subs({X: part.ordinate.place}))
        return [
            num(part.area.name),
            Phrase("areas.name", shape=part.shape, under=len(coefficients(part.height, X) or ())),
            height,
            equation(part.working, part.area.value),
            num(part.centroid),
        ]

    def record(self, rec: Recorder) -> None:
        """The table of areas A = ∫ y dx and centroids x̄ = ∫ x·y dx / A."""
        dimension = self.dimension if any(self.dimension[:2]) else None
        header = [
            Phrase("areas.part"),
            Phrase("areas.shape"),
            Phrase("areas.height", dimension=Dimension(self.dimension.force, self.dimension.length - 1)),
            Phrase("areas.area", dimension=dimension),
            Phrase("areas.centroid", dimension=LENGTH),
        ]
        rows = [self._row(part) for part in self.found]
        phrase = Phrase("areas.table")
        for part in self.found:
            area, moment = (integral(part.height * exact(X) ** power, X, part.start, part.end) for power in (0, 1))
            phrase = phrase.claiming(
                Assertion(part.area.value, area), Assertion(part.area.value * part.centroid, moment)
            )
        if rows:
            rec.step("areas", phrase, table=Table(header, rows))


def first_moment(parts: Iterable[Part], about: Exact, side: int) -> list[Formula]:
    """Area times arm for parts that lie on one `side` of x = `about`: -1 to its left."""
    return [times(part.area, _arm(part.centroid, about, side)) for part in parts]


def _arm(centroid: Exact, about: Exact, side: int) -> Formula:
    """Where the areas stand by their names, it is the difference of two places."""
    arm = Explicit((centroid - about) * side)
    if not about or arm.value.symbols:
        return arm
    far, near = (centroid, about)[::side]
    return Lettered(arm, num(far) - num(near))
