"""The equilibrium of a bar or a shaft: of the whole, for a reaction; and of one side of a cut, for N or T.

Each cut is taken from the side away from the anchor, so that it needs no reaction but the redundant ones.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.model.geometry import Point, X
from stepsolver.model.units import LENGTH, Units
from stepsolver.steps.formula import Explicit, Formula, Integral, add, in_unknowns, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.rods.model import Assembly, Load, Part, Rod
from stepsolver.subjects.rods.pictures import Arrow, Cut
from stepsolver.working.calculation import Calculation
from stepsolver.working.terms import signed

_ALONG = sp.Symbol("xi", positive=True)


@dataclass(frozen=True)
class Acting:
    """A force or a torque at a point: as it stands in an equation, and as it is drawn."""

    term: Formula
    arrow: Arrow


def way_of(value: Exact, calc: Calculation) -> int:
    """Its sign, for the sample data."""
    return -1 if value.at(dict.fromkeys(value.symbols, 1.0) | calc.given.sample).real < 0 else 1


def load_arrow(load: Load, calc: Calculation, assembly: Assembly) -> Arrow:
    way = way_of(load.value, calc)
    return Arrow(load.point, way, Phrase("label.flat", value=calc.typed(load.value * way, assembly.action.dimension)))


def line_load_arrows(assembly: Assembly, calc: Calculation) -> Iterator[Arrow]:
    for start, end, intensity, weight in assembly.line_loads:
        way = way_of(intensity.subs({X: (start.at.x + end.at.x) / 2}), calc)
        label = Phrase("rod.line_load_name", twists=assembly.action.twists, varies=X in intensity.symbols)
        if not weight and X not in intensity.symbols:
            label = Phrase("label.flat", value=calc.typed(intensity * way, assembly.action.per_length_as_printed))
        members = [each for each in assembly.members if weight and assembly.members[1:] and not assembly.rods[0].beside]
        for member in members:
            parts = [part for part in assembly.rod_of(start).between(start, end) if part.member is member]
            if parts:
                yield Arrow(parts[0].start, way, num(calc.names("p", member.index)), parts[-1].end)
        if not members:
            yield Arrow(start, way, label, end)


class Statics:
    """`acting` holds the loads and the reactions, each by its symbol until it is found."""

    def __init__(self, calc: Calculation, assembly: Assembly) -> None:
        self.calc, self.assembly, self.action = calc, assembly, assembly.action
        self.acting: dict[object, Acting] = {}
        self.unknowns: list[sp.Symbol] = []

    def force_name(self, part: Part, *index: str) -> sp.Symbol:
        letter = self.action.force if self.action.twists else self.calc.rec.notation.normal
        return self.calc.names(letter, ",".join((part.index, *index)))

    def add_load(self, load: Load) -> None:
        value = self.calc.units.convert(load.value, self.action.dimension)
        term = mistakable(mistakable(signed(value, self.calc.given), "load_left_out", ZERO), "load_turned", -value)
        self.acting[object()] = Acting(term, load_arrow(load, self.calc, self.assembly))

    def put(self, name: sp.Symbol, point: Point, term: Formula | None = None, way: int = 1) -> None:
        """A force that goes by its name."""
        self.acting[name] = Acting(times(way, term or num(name)), Arrow(point, way, num(name)))

    def arrows(self, rod: Rod) -> list[Arrow]:
        own = [acting.arrow for acting in self.acting.values() if acting.arrow.point in rod.points]
        return [*own, *line_load_arrows(self.assembly, self.calc)]

    def _spread(self, part: Part, start: Exact, end: Exact) -> Formula:
        """The resultant of a part's line load between two places, of which one may be x."""
        convert = self.calc.units.convert
        load, start, end = convert(part.load, self.action.per_length), convert(start, LENGTH), convert(end, LENGTH)
        if X in load.symbols:
            along = _ALONG if X in start.symbols | end.symbols else X
            return Integral(num(load.subs({X: exact(along)})), along, start, end)
        length = num(end) - start if X in (end - start).symbols else Explicit(end - start)
        return times(signed(load, self.calc.given), length)

    def _terms(self, rod: Rod, points: Iterable[Point], cut: Part | None = None, side: int = 0) -> Iterator[Formula]:
        """What acts on these points and between them, in their order."""
        points = list(points)
        for part in (
            part for part in (rod.alongside(cut) if cut else []) + [cut] * bool(cut) if part and part.load and side > 0
        ):
            yield self._spread(part, exact(X), part.end.at.x)
        for point in points:
            yield from (acting.term for acting in self.acting.values() if acting.arrow.point is point)
            for part in (part for part in rod.parts if part.load and part.start is point):
                if part.end in points:
                    yield self._spread(part, point.at.x, part.end.at.x)
                elif side < 0:
                    yield self._spread(part, point.at.x, exact(X))

    def _balance(self, terms: Iterable[Formula]) -> Equation:
        return equation(add(terms), 0, lead=Phrase("rod.balance", twists=self.action.twists))

    def whole(self, rod: Rod) -> Equation:
        return self._balance(self._terms(rod, rod.points))

    def solved(self, balance: Equation, name: sp.Symbol) -> Exact:
        residual = balance.formulas[0].value
        return exact(name) - residual / derivative(residual, name)

    def force_beside(self, part: Part) -> Formula:
        """That of a part beside the chain: its own unknown, which is its force at its start."""
        own = num(self.force_name(part, *[part.start.name] * bool(part.load)))
        return own - self._spread(part, part.start.at.x, exact(X)) if part.load else own

    def cut(self, rod: Rod, part: Part, side: int) -> tuple[Equation, Exact, Cut]:
        """The equation of one side, the force that it gives, and its picture."""
        place, name = rod.points.index(part.end), self.force_name(part)
        kept = rod.points[place:] if side > 0 else rod.points[:place]
        forces = [times(-side, force) for force in (num(name), *map(self.force_beside, rod.alongside(part)))]
        outer = list(self._terms(rod, kept, part, side))
        balance = self._balance([*forces, *outer] if side > 0 else [*outer, *forces])
        measured = None
        if any(each.load for each in (part, *rod.alongside(part))):
            ends = self.calc.units.convert((part.end if side > 0 else part.start).at.x, LENGTH), exact(X)
            measured = Phrase("label.flat", value=(ends[0] - ends[1]) * side)
        names = [num(self.force_name(each)) for each in (part, *rod.alongside(part))]
        return balance, self.solved(balance, name), Cut(self.assembly, self.arrows(rod), part, side, names, measured)

    def lighter_side(self, rod: Rod, part: Part) -> int:
        """Of a rod with no support: the one with fewer loads."""
        place = rod.points.index(part.end)
        left, right = (len(list(self._terms(rod, points))) for points in (rod.points[:place], rod.points[place:]))
        return 1 if right < left else -1

    def result_line(self, name: sp.Symbol, value: Exact, link: str = "then", sense: str | None = None) -> Equation:
        """It defines its symbol only once no unknown is left in it."""
        self.calc.rec.let(name, value)
        if not value.symbols.isdisjoint(self.unknowns):
            return equation(name, in_unknowns(value, self.unknowns), link=link)
        return equation(
            name,
            value,
            dimension=self.action.dimension,
            link=link,
            defines=name,
            also=self.calc.everyday(value, self.action.dimension),
            sense=None if X in value.symbols else sense,
        )


def calculation_of(rec: Recorder, assembly: Assembly) -> Calculation:
    """A weight that grows with the size sought puts that size beside x, so both are then counted in one unit."""
    calc = Calculation(rec)
    if any(not part.load.symbols.isdisjoint(calc.units.sizes & calc.problem.lengths) for part in assembly.parts):
        calc.units = replace(calc.units, sizes={*calc.units.sizes, X})
    return calc


def statics_of(calc: Calculation, assembly: Assembly) -> Calculation:
    """In the units that the loads were typed in. x stays in those of the problem, unless it counts as a size."""
    if X in calc.units.sizes:
        return calc
    problem, loads = calc.problem, [load for rod in assembly.rods for load in rod.loads]
    units = problem.units
    if not any(load.value.symbols for load in loads if not load.power):
        typed = (calc.typed(load.value, assembly.action.dimension).units for load in loads if not load.power)
        units = next((each for each in typed if each), units if units.customary or not loads else Units("N", "m"))
    if any(not load.value.symbols.isdisjoint(calc.units.sizes) for load in loads):
        units = calc.units.units
    if not assembly.action.twists or assembly.line_loads or assembly.tapers:
        units = replace(units, length=problem.units.length)
    return calc.in_units(units)
