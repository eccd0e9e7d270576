"""Collects the steps and answers of a derivation as it goes."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.problem import Problem
from stepsolver.model.units import Units
from stepsolver.steps.formula import Formula, Number
from stepsolver.steps.pictures import Figure
from stepsolver.steps.solution import Answer, Derivation
from stepsolver.steps.step import Equation, Phrase, Step, Table, equation
from stepsolver.steps.summary import tied_to_the_working
from stepsolver.steps.verification import verify


class Recorder:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.names = problem.names
        self.notation = problem.names.notation
        self.given = problem.assumptions
        self.steps: list[Step] = []
        self.answers: dict[str, Answer] = {}
        self.summary: dict[str, Equation] = {}
        self.warnings = list(problem.warnings)
        self.where: ChainMap[sp.Symbol, Exact] = ChainMap()
        self.method: str | None = None
        self.units: Units | None = None

    def scoped(self, method: str | None = None, units: Units | None = None) -> Recorder:
        """Writes to the same page, but its unknowns are its own: two methods may each have a C₁."""
        child = copy(self)
        child.where = self.where.new_child()
        child.method = method or self.method
        child.units = units or self.units
        return child

    @property
    def headline(self) -> list[str]:
        return list(self.summary)

    def aside(self) -> Recorder:
        """For working that is not printed."""
        return Recorder(self.problem)

    def let(self, symbol: sp.Symbol, value: Exact) -> None:
        self.where[symbol] = value

    def settle(self, values: Mapping[sp.Symbol, Exact]) -> None:
        """Give unknowns their values, also inside earlier results that were left in terms of them."""
        for symbol, value in self.where.maps[0].items():
            self.where[symbol] = value.subs(values)
        self.where.update(values)

    def unused(self, key: str, reason: str) -> None:
        """Warn, if the file has this key, that nothing rests on it."""
        if key in self.problem.places:
            self.warnings.append(f"{self.problem.places[key]}: `{key}` is not used, since {reason}.")

    def heading(self, key: str, /, **facts: Any) -> None:
        self.step("heading", Phrase(key, **facts))

    def subheading(self, key: str, /, **facts: Any) -> None:
        self.step("subheading", Phrase(key, **facts))

    def remark(self, key: str, /, **facts: Any) -> None:
        self.step("remark", Phrase(key, **facts))

    def figure(self, figure: Figure) -> None:
        self.step("figure", None, figure=figure)

    def step(
        self,
        kind: str,
        phrase: Phrase | None,
        equations: Iterable[Equation] = (),
        table: Table | None = None,
        figure: Figure | None = None,
    ) -> None:
        lines = tuple(map(self._with_values, equations))
        self.steps.append(Step(kind, phrase, lines, self.method, table, figure, self.where, self.units))

    def answer(
        self,
        key: str,
        answer: Answer,
        headline: bool = False,
        note: Phrase | None = None,
        units: Units | None = None,
        revised: bool = False,
    ) -> None:
        """File an answer. A `headline` one also goes into the boxed summary, in `units`: once, unless `revised`."""
        self.answers[key] = answer
        if headline and answer.label is not None and (revised or key not in self.summary):
            label = Phrase("label.name", name=answer.label) if isinstance(answer.label, sp.Symbol) else answer.label
            factor = self.problem.units.factor_to(units or self.problem.units, answer.dimension) * answer.sign
            if answer.source is not None:
                label = label.standing_for(answer.source * factor)
            shown = answer.value * factor
            self.summary[key] = equation(
                label, shown, dimension=answer.dimension, sense=answer.sense, note=note, units=units
            )

    def finish(self, outcome: object = None) -> Derivation:
        """Close with the summary, and check every line."""
        self.heading("summary.heading")
        self.step("summary", None, tied_to_the_working(self.summary.values(), self.steps, self.problem))
        values = self.given.values
        answers = {key: replace(answer, value=answer.value.subs(values)) for key, answer in self.answers.items()}
        return Derivation(
            self.problem,
            tuple(self.steps),
            answers,
            verify(self.steps, self.given),
            tuple(self.headline),
            tuple(self.warnings),
            outcome,
        )

    def _with_values(self, line: Equation) -> Equation:
        """A result in symbols is followed by its number, when the problem gives `values`."""
        last = line.written[-1]
        if not self.given.values or line.dimension is None or not isinstance(last, Formula):
            return line
        number = last.value.subs(self.given.values)
        if number is last.value or not number.symbols <= set(self.given.symbols):
            return line
        return replace(line, written=(*line.written, Number(number, decimal=True)))
