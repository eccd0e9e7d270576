"""Working that goes from result to result, each line as name = rule = numbers = value, and printed only if needed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import X
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.model.units import AREA, FORCE, INERTIA, MOMENT, STRESS, Dimension, Units
from stepsolver.steps.formula import Captioned, Explicit, Formula, Known, Lettered
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.sources import Datum
from stepsolver.steps.step import Equation, equation
from stepsolver.working.labels import named
from stepsolver.working.lines import found
from stepsolver.working.working_units import WorkingUnits, everyday_units

_LOADS = (FORCE, MOMENT)  # one that is sought is counted in the working units, as a size is


@dataclass(frozen=True, eq=False)
class Result:
    """A line that finds a symbol, and the units that it was worked in."""

    line: Equation
    units: WorkingUnits

    @property
    def name(self) -> sp.Symbol:
        assert self.line.defines is not None
        return self.line.defines

    @property
    def dimension(self) -> Dimension:
        assert self.line.dimension is not None
        return self.line.dimension

    @property
    def value(self) -> Exact:
        """In the problem's units."""
        return self.units.back(self.line.result, self.dimension)


def sought_symbol(problem: Problem) -> sp.Symbol | None:
    """The size or the load that `allowable` is to settle."""
    if problem.allowable is None:
        return None
    free = problem.assumptions.free
    if len(free) > 1:
        free = frozenset(symbol for symbol in free if symbol.name not in ("E", "G"))
    return problem.allowable.unknown or (next(iter(free)) if len(free) == 1 else None)


def as_typed(problem: Problem, value: Exact, dimension: Dimension) -> Quantity:
    """A datum in the unit that the file gives it."""
    keys = ((size, dimension.force, dimension.length) for size in (value, -value))
    units = next(filter(None, map(problem.typed.get, keys)), problem.units)
    if dimension == MOMENT and units == Units("kN", "mm") != problem.units:
        units = Units("N", "m")  # the same size, by its usual name
    return Quantity(
        value * problem.units.factor_to(units, dimension),
        dimension._replace(kind=dimension.kind.replace("deflection", "")),
        units,
    )


class Calculation:
    """Numbers are worked in N and mm, or in kip and in; symbols in the problem's units."""

    def __init__(self, rec: Recorder) -> None:
        problem = self.problem = rec.problem
        self.names, self.given, self.unknown = rec.names, rec.given, sought_symbol(problem)
        self.units = WorkingUnits(problem, problem.units, stated=False)
        if not problem.symbolic:
            sizes = (
                each
                for each in rec.given.symbols
                if each in problem.lengths
                or problem.dimensions.get(each) in (AREA, INERTIA, *_LOADS * (each == self.unknown))
            )
            self.units = WorkingUnits(problem, problem.units.small, frozenset(sizes))
        self.rec = rec.in_units(self.units.units)
        self.is_usual = not (problem.asked or problem.allowable)  # with no question, the page has the usual results

    @classmethod
    def within(cls, rec: Recorder, units: WorkingUnits) -> Calculation:
        """For a subject that has chosen its own working units."""
        calculation = cls(rec)
        calculation.units, calculation.rec = units, rec.in_units(units.units)
        return calculation

    def in_units(self, units: Units) -> Calculation:
        """For lines in other units, such as statics in kN. Symbols stay in the problem's own."""
        other = copy(self)
        if self.units.stated:
            other.units, other.rec = replace(self.units, units=units), self.rec.in_units(units)
        return other

    def aside(self) -> Calculation:
        """For working that is not printed."""
        other = copy(self)
        other.rec = self.rec.aside().in_units(self.units.units)
        return other

    def typed(self, value: Exact, dimension: Dimension) -> Quantity:
        return as_typed(self.problem, value, dimension)

    def number(self, value: Exact, dimension: Dimension) -> Formula:
        """A value of the problem, in the working units. It is written even if it is 1."""
        return Explicit(self.units.convert(value, dimension))

    def datum(self, name: str | sp.Symbol, value: Exact, dimension: Dimension) -> Formula:
        """As `number`, with the letter that the rule has for it."""
        return Lettered(self.number(value, dimension), letter(str(name)), Datum(str(name), value, dimension))

    def use(self, result: Result) -> Known:
        """An earlier result, in these units."""
        scale = result.units.units.factor_to(self.units.units, result.dimension)
        return Known(result.name, result.line.result * scale, scale)

    def find(self, name: sp.Symbol, formula: Formula, dimension: Dimension, **options: Any) -> Result:
        """`options` are those of `Equation`."""
        line = found(
            self.rec,
            name,
            formula,
            dimension,
            self.units if self.unknown and X not in formula.value.symbols else None,
            **options,
        )
        return Result(replace(line, also=self.everyday(line.result, dimension)), self.units)

    def adopt(self, line: Equation) -> Result:
        """A line that was made elsewhere."""
        assert line.defines is not None
        self.rec.let(line.defines, line.result)
        return Result(line, self.units)

    def everyday(self, value: Exact, dimension: Dimension) -> Units:
        """kN for a large force that was worked in N."""
        own = self.units.units
        return everyday_units(value, dimension, own) if own == self.problem.units.small else own

    def file(self, key: Key | str, result: Result, usual: bool = False, note: Phrase | None = None) -> Result:
        """As an answer. A `usual` one is on the page and in its box when nothing is asked."""
        key, line = Key.of_the_whole(key) if isinstance(key, str) else key, result.line
        if usual and self.is_usual:
            self.rec.want(result.name)
        source = result.value if result.units.sizes else None
        answer = Answer(result.value, result.dimension, result.name, line.sense, source=source)
        headline = (usual and self.is_usual) or key in self.problem.find
        self.rec.answer(key, answer, headline, note or line.note, replace(line.also or result.units.units, micro=False))
        return result

    def file_value(
        self, key: Key | str, name: sp.Symbol, value: Exact, dimension: Dimension, given: bool = False
    ) -> None:
        """An answer that needs no line, such as a datum or a zero."""
        self.rec.answer(key, Answer(value, dimension, named(name), source=value, given=given), units=self.units.units)

    def giving(self, *results: Result | Topic) -> Recorder:
        """For a step that is printed if one of these is."""
        return self.rec.if_needed(*(each.name if isinstance(each, Result) else each for each in results))

    def show(
        self,
        kind: str,
        phrase: Phrase | None,
        results: Sequence[Result],
        figure: Figure | None = None,
        needs: Iterable[Topic] = (),
    ) -> None:
        """Each line if it is needed, after words and a figure that stand if any is."""
        if results and (phrase or figure):
            self.giving(*results).step(kind, phrase, figure=figure)
        for result in results:
            self.rec.if_needed().resting_on(*needs).step(kind, None, [result.line])

    def record_legend(self) -> None:
        """Says which unit the symbol that is sought is counted in."""
        if self.unknown and self.units.stated and (legend := self.units.legend([exact(self.unknown)])):
            self.rec.remark("task.legend", legend=legend)

    def record_units(self, data: Iterable[tuple[str | sp.Symbol, Exact, Dimension]] = ()) -> None:
        """Says what the working units are, and converts those of the `data` that were typed in others."""
        units, lines = self.units, []
        if not units.stated:
            return
        for name, value, dimension in data:
            typed = self.typed(value, dimension).units or self.problem.units
            if dimension == STRESS and not (value.symbols or units.units.customary):  # a modulus, stated in GPa
                stated = Captioned(
                    Phrase("label.flat", value=Quantity(value, STRESS, self.problem.units)),
                    worked := units.convert(value, STRESS),
                )
                lines.append(
                    equation(
                        named(letter(str(name))).standing_for(worked), stated, worked, dimension=STRESS, link="fit"
                    )
                )
            elif dimension != STRESS and value and not value.symbols and typed.factor_to(units.units, dimension) != 1:
                lines.append(replace(units.conversion(named(letter(str(name))), value, dimension, typed), link="fit"))
        legend = units.legend(map(exact, self.given.symbols))
        facts = {"force": units.units.force, "length": units.units.length, "stress": units.units.name(STRESS)}
        self.rec.step("conversion", Phrase("units.working", legend=legend, **facts), lines)
