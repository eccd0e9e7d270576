"""The record of a solved problem."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.steps.journal import Answer, Filing, Journal
from stepsolver.steps.page_plan import PagePlan
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.provenance import Provenance
from stepsolver.steps.step import Equation, Step
from stepsolver.steps.summary import headlines, summary_of
from stepsolver.steps.verification import Verifier

Guard = Callable[[], AbstractContextManager[None]]


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool


class Derivation:
    """No step and no answer leaves it before all the working written so far is verified.

    `outcome` is the solved state, for marking a student's other route to the same answers. `guard` sets the limits
    under which postponed working is done.
    """

    def __init__(
        self, problem: Problem, journal: Journal, warnings: Sequence[str], outcome: object, guard: Guard = nullcontext
    ) -> None:
        self.problem, self.warnings, self.outcome = problem, tuple(warnings), outcome
        self._journal, self._guard = journal, guard
        self._verifier = Verifier(problem.assumptions)
        self._verified_parts = -1
        self._verify()
        self.answers: Mapping[Key, Answer] = _Answers(self)

    def _written_steps(self) -> list[Step]:
        return [entry for entry in self._journal.written() if isinstance(entry, Step)]

    def _verify(self) -> None:
        if self._verified_parts != self._journal.parts_done:
            self._verifier.verify(self._written_steps())
            self._verified_parts = self._journal.parts_done

    def answer(self, key: Key) -> Answer:
        """With the problem's `values` put in."""
        if key not in self._journal.filed:
            with self._guard():
                self._journal.get(key)
        self._verify()
        answer, values = self._journal.filed[key], self.problem.assumptions.values
        if not values:
            return answer
        return replace(answer, value=answer.value.subs(values))

    def complete(self) -> tuple[Step, ...]:
        """Do all postponed working now."""
        return self.page

    def ready_keys(self) -> dict[str, Key]:
        """The keys of the answers that need no more working, by their text."""
        return {str(key): key for key in self._journal.filed}

    def shown_as(self, steps: Sequence[Step], problem: Problem | None = None) -> Derivation:
        """The same answers on another page, such as a marking report."""
        other = copy(self)
        other.steps = other.page = tuple(steps)
        other.problem = problem or self.problem
        return other

    @cached_property
    def keys(self) -> dict[str, Key]:
        """Every answer key, by its text."""
        with self._guard():
            return {str(key): key for key in self._journal}

    @cached_property
    def _headlines(self) -> dict[Key, Filing]:
        with self._guard():
            self._journal.complete(answers_only=True)
        return headlines(entry for entry in self._journal.written() if isinstance(entry, Filing))

    @property
    def headline(self) -> tuple[Key, ...]:
        """The keys in the box of answers."""
        return tuple(self._headlines)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The whole derivation, with all that the solver knows."""
        with self._guard():
            self._journal.complete()
            return self._with_answers(self._written_steps(), self._headlines)

    @cached_property
    def page(self) -> tuple[Step, ...]:
        """The steps to print: what was asked and what that rests on, or all of them under `detail: full`."""
        steps = self.steps
        if self.problem.style.detail == "full":
            return steps
        with self._guard():
            return self._with_answers(self._plan.steps, self._headlines_shown)

    @cached_property
    def _plan(self) -> PagePlan:
        labels = (self._journal.filed[key].symbol for key in self.problem.find)
        return PagePlan(self._written_steps(), [*self._journal.wanted, *filter(None, labels)])

    @cached_property
    def _headlines_shown(self) -> dict[Key, Filing]:
        if self.problem.style.detail == "full":
            return self._headlines
        filings = (entry for entry in self._journal.written() if isinstance(entry, Filing))
        return headlines(each for each in filings if each.key in self.problem.find or self._plan.shows(each.purpose))

    @cached_property
    def box(self) -> dict[Key, Equation]:
        """The lines in the page's box of answers."""
        lines = self.page[-1].equations
        return {filing.key: line for filing, line in zip(self._in_order(self._headlines_shown), lines, strict=True)}

    @cached_property
    def provenance(self) -> Provenance:
        return Provenance(self.page, self._journal.written(), self.problem)

    @property
    def question(self) -> list[Step]:
        """The statement, and all else that is needed to answer it without the working."""
        statement = self.steps[0].as_drawn()
        if statement.figure:
            panels = [panel.for_the_question() for panel in statement.figure.panels]
            statement = replace(statement, figure=replace(statement.figure, panels=panels))
        return [statement, *self._journal.for_the_question]

    def _in_order(self, filings: Mapping[Key, Filing]) -> list[Filing]:
        """What was asked comes first in the box."""
        asked = [filings[key] for key in self.problem.asked if key in filings]
        others = [filing for key, filing in filings.items() if key not in self.problem.asked]
        ordered = [*asked, *sorted(others, key=lambda filing: not filing.key.answers_a_limit)]
        return sorted(ordered, key=lambda filing: filing.answer.lead is None)

    def _with_answers(self, working: Sequence[Step], filings: Mapping[Key, Filing]) -> tuple[Step, ...]:
        summary = summary_of(self._in_order(filings), working, self.problem)
        steps = (*working, Step("heading", Phrase("summary.heading")), summary)
        self._verifier.verify(steps)
        return steps

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        named = [Check(line.check, passed=True) for step in self.steps for line in step.all_equations if line.check]
        return (*named, Check("printed-equalities", passed=True))

    def figures_of_results(self) -> list[Step]:
        """The steps that draw diagrams, or else the last with a figure; each with only the panels that show results."""
        pictured = [step for step in self.page[1:] if step.figure and step.kind != "convention"]
        diagrams = [step for step in pictured if step.kind == "diagram"]
        found = []
        for step in diagrams or pictured[-1:]:
            assert step.figure is not None
            panels = [panel for panel in step.figure.panels if panel.shows_results] or step.figure.panels
            found.append(replace(step, figure=replace(step.figure, panels=panels)))
        return found


class _Answers(Mapping[Key, Answer]):
    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation

    def __getitem__(self, key: Key) -> Answer:
        return self._derivation.answer(key)

    def __iter__(self) -> Iterator[Key]:
        return iter(self._derivation.keys.values())

    def __len__(self) -> int:
        return len(self._derivation.keys)
