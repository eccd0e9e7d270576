"""The units in which sections and stresses are worked, and results that keep their unit beside a symbol."""

from __future__ import annotations

from collections.abc import Iterable, Set
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.problem import Problem
from stepsolver.model.units import FORCE, LENGTH, MOMENT, Dimension, Units
from stepsolver.steps.formula import Captioned, Formula, Number, num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation


def unit_of(units: Units, dimension: Dimension) -> Phrase:
    return Phrase("units.name", unit=units.name(dimension))


def with_unit(value: Exact, dimension: Dimension, units: Units) -> Phrase:
    """30 kNm, or 1.477q kNm."""
    bracketed = bool(value.symbols) and value.term_count > 1 and not value.below
    number = Number(value, decimal=True)
    return Phrase("units.value", value=number, unit=unit_of(units, dimension), bracketed=bracketed)


def everyday_units(value: Exact, dimension: Dimension, units: Units) -> Units:
    """Those of 8 kNm, not of 8·10⁶ Nmm; and of 350 Nm."""
    if units.customary or value.symbols or dimension[:2] not in (FORCE[:2], MOMENT[:2]):
        return units
    size = abs(float(value * units.factor_to(Units(), dimension)))
    if size >= 1:
        return Units()
    return Units("N", "m") if size >= 0.001 and units.force == "N" else units


@dataclass(frozen=True)
class WorkingUnits:
    """A symbol stays in the problem's units, but for `sizes`, which are in those of a section."""

    problem: Problem
    units: Units
    sizes: Set[sp.Symbol] = frozenset()
    stated: bool = True  # false where all is in symbols, so that any units will do

    @classmethod
    def choose(cls, problem: Problem, sizes: Set[sp.Symbol], loads: Set[sp.Symbol]) -> WorkingUnits:
        """N and mm, or kip and in, for a section in numbers or with one size to be designed.

        `sizes` and `loads` are the symbols in the section and in the internal forces.
        """
        given, allowable = problem.assumptions, problem.allowable
        limits = (allowable.tension, allowable.compression, allowable.shear) if allowable else ()
        if any(limit and limit.symbols for limit in limits) and (sizes or loads):
            return cls(problem, problem.units, stated=False)
        if not sizes:
            return cls(problem, problem.units.small)
        free = sizes.isdisjoint(given.values) and all(sizes.isdisjoint(each.symbols) for each in given.positives)
        # The box gives a stress or a property in the problem's own units, and so must the line that finds it.
        designed = {name for size in sizes for name in (size.name, f"{size}.required", f"{size}.other")}
        answered_in_symbols = any(not key.places and key.quantity not in {*designed, *"NQM"} for key in problem.find)
        if allowable and free and len(sizes) == 1 and sizes <= problem.lengths and not (loads or answered_in_symbols):
            return cls(problem, problem.units.small, sizes)
        return cls(problem, problem.units, stated=not loads and sizes.isdisjoint(given.values))

    def factor(self, dimension: Dimension) -> Exact:
        return self.problem.units.factor_to(self.units, dimension)

    def _of_size(self, size: sp.Symbol) -> Exact:
        return self.problem.units.factor_to(self.problem.units.small, self.problem.dimensions.get(size, LENGTH))

    def convert(self, value: Exact, dimension: Dimension) -> Exact:
        """From the problem's units to the working ones."""
        return value.subs({size: exact(size) / self._of_size(size) for size in self.sizes}) * self.factor(dimension)

    def back(self, value: Exact, dimension: Dimension) -> Exact:
        return value.subs({size: exact(size) * self._of_size(size) for size in self.sizes}) / self.factor(dimension)

    def number(self, value: Exact) -> Formula:
        """To stand in a formula: where there are units, a symbol's coefficient is a decimal."""
        return Number(value, decimal=self.stated and bool(value.symbols))

    def result(self, value: Exact, dimension: Dimension) -> Formula:
        """To end a line. The page gives a plain number its unit by itself."""
        if self.stated and value.symbols:
            return Captioned(with_unit(value, dimension, self.units), value)
        return num(value)

    def quantity(self, value: Exact, dimension: Dimension) -> Phrase | Quantity:
        """A value in the working units, for a sentence or a table."""
        if self.stated and value.symbols:
            return with_unit(value, dimension, self.units)
        return Quantity(value, dimension, self.units)

    def conversion(self, name: Phrase, value: Exact, dimension: Dimension, typed: Units | None = None) -> Equation:
        """M = 30 kNm = 30·10⁶ Nmm. `value` is in the problem's units, and is first shown in the `typed` ones."""
        typed = typed or self.problem.units
        converted, sides = self.convert(value, dimension), []
        if typed.factor_to(self.units, dimension) != 1:
            shown = converted * self.units.factor_to(typed, dimension)
            sides.append(Captioned(with_unit(shown, dimension, typed), shown * typed.factor_to(self.units, dimension)))
        result = self.result(converted, dimension)
        return equation(name.standing_for(converted), *sides, result, dimension=dimension, units=self.units)

    def legend(self, values: Iterable[Exact]) -> Phrase | None:
        """With q in kN/m: the units of the symbols in these values."""
        symbols = sorted({symbol for value in values for symbol in value.symbols}, key=str)
        if not (self.stated and symbols):
            return None
        problem, entries = self.problem, []
        for symbol in symbols:
            dimension = LENGTH if symbol in problem.lengths else problem.dimensions.get(symbol)
            if dimension is None:
                return Phrase("units.system", force=problem.units.force, length=problem.units.length)
            units = problem.units.small if symbol in self.sizes else problem.units
            if units.name(dimension):
                entries.append(Phrase("units.symbol", name=symbol, unit=unit_of(units, dimension)))
        return Phrase("units.symbols", entries=entries) if entries else None

    def file(self, rec: Recorder, key: str, answer: Answer, headline: bool, place: Phrase | None = None) -> None:
        """Files an answer that is in the problem's units. In the box a multiple of a symbol has its unit too."""
        if self.sizes:
            rec.answer(key, answer)
            return
        if headline and self.stated and answer.value.subs(rec.given.values).symbols:
            sign = rec.given.sign(answer.value) if answer.sense == "tension" else None
            sense = Phrase("truss.note", sign=sign) if sign else None
            unit, legend = unit_of(self.units, answer.dimension), self.legend([answer.value])
            note = Phrase("units.note", unit=unit, sense=sense, place=place, legend=legend)
            # The sense follows the unit, in the note. The line that has it is the source of the answer.
            source = answer.value if answer.sense and answer.source is None else answer.source
            rec.answer(key, replace(answer, sense=None, source=source), True, note, self.units)
            headline = False
        rec.answer(key, answer, headline, place, self.units)
