"""Collects the steps and answers of a derivation as it goes."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.model.units import Units
from stepsolver.steps.journal import Answer, Filing, Journal, Postponed
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.purpose import ALWAYS, Topic
from stepsolver.steps.step import Equation, Step, Table


class Recorder:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.names = problem.names
        self.notation = problem.names.notation
        self.given = problem.assumptions
        self.answers = Journal()
        self._entries = self.answers.entries
        self.warnings = list(problem.warnings)
        self.where: ChainMap[sp.Symbol, Exact] = ChainMap()
        self.method: str | None = None
        self.units: Units | None = None
        self.purpose = ALWAYS

    def scoped(self, method: str | None = None, units: Units | None = None) -> Recorder:
        """Writes to the same page, but its unknowns are its own: two methods may each have a C₁."""
        child = copy(self)
        child.where = self.where.new_child()
        child.method = method or self.method
        child.units = units or self.units
        return child

    def in_units(self, units: Units) -> Recorder:
        """With the same unknowns, for steps that are worked in other units."""
        other = copy(self)
        other.units = units
        return other

    def _with_purpose(self, **changes: Any) -> Recorder:
        child = copy(self)
        child.purpose = replace(self.purpose, **changes)
        return child

    def if_needed(self, *topics: Topic) -> Recorder:
        """For steps that are printed only if the page needs one of these topics, or a symbol that they define."""
        return self._with_purpose(optional=True, gives=frozenset(topics), checks=frozenset())

    def checking(self, *topics: Topic) -> Recorder:
        """For steps that are printed only if the page has all of these topics."""
        return self._with_purpose(optional=True, gives=frozenset(), checks=frozenset(topics))

    def resting_on(self, *topics: Topic) -> Recorder:
        """For steps that rest on these topics. The symbols in their lines need not be named."""
        return self._with_purpose(needs=self.purpose.needs.union(topics))

    def in_full(self) -> Recorder:
        """For steps that only `detail: full` prints."""
        return self._with_purpose(full_only=True)

    def want(self, *topics: Topic) -> None:
        """The question needs these topics on the page."""
        self.answers.wanted.update(topics)

    def promise(self, topic: Topic, content: object = True) -> None:
        """The page will have this topic, whatever is asked. Later working may build on its `content`."""
        self.want(topic)
        self.answers.promised[topic] = content

    def has(self, topic: Topic) -> Any:
        """The content of a promised topic, or None."""
        return self.answers.promised.get(topic)

    @property
    def steps(self) -> list[Step]:
        """Those written so far."""
        return [entry for entry in self.answers.written() if isinstance(entry, Step)]

    def postpone(self, work: Callable[[Recorder], object], gives_answers: bool = False) -> None:
        """Keep a place for working that no later step rests on. It is done when it is read."""
        later = self.scoped()
        postponed = Postponed(partial(work, later), gives_answers)
        later._entries = postponed.entries
        self._entries.append(postponed)
        self.answers.postponed.append(postponed)

    def aside(self) -> Recorder:
        """For working that is not printed."""
        return Recorder(self.problem)

    def let(self, symbol: sp.Symbol, value: Exact) -> None:
        """Note the value that was found for `symbol`."""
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

    def for_the_question(self, phrase: Phrase, table: Table | None = None) -> None:
        """A convention or a table that the answers rest on. The working gives it in its place; a paper needs it too."""
        self.answers.for_the_question.append(Step("note", phrase, table=table, units=self.units))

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
        """Write a step. Its results are followed by their numbers if the problem gives `values`."""
        lines = tuple(line.with_values(self.given, worked_out=True) for line in equations)
        self._entries.append(
            Step(kind, phrase, lines, self.method, table, figure, self.where, self.units, self.purpose)
        )

    def answer(
        self,
        key: Key | str,
        answer: Answer,
        headline: bool = False,
        note: Phrase | None = None,
        units: Units | None = None,
        revised: bool = False,
    ) -> None:
        """File an answer. A `headline` one also goes into the boxed summary, in `units`: once, unless `revised`."""
        if isinstance(key, str):
            key = Key.of_the_whole(key)
        self.answers.filed[key] = answer
        self._entries.append(Filing(key, answer, headline, note, units, revised, self.purpose))
