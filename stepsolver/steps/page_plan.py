"""Plans the page backwards from what is asked: a step is printed if a printed step or an answer rests on it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

import sympy as sp

from stepsolver.steps.formula import Formula, Known
from stepsolver.steps.purpose import Purpose, Topic
from stepsolver.steps.step import Step

_LEVELS = {"heading": 1, "subheading": 2}


def _defined(step: Step) -> set[sp.Symbol]:
    return {line.defines for line in step.all_equations if line.defines is not None}


def _defines(step: Step, topic: Topic) -> bool:
    return topic in _defined(step)


def _used(step: Step) -> set[sp.Symbol]:
    """The earlier results that stand in its lines and tables, by name or by value."""
    formulas = [formula for line in step.all_equations for formula in line.formulas]
    if step.table:
        formulas += [cell for row in step.table.rows for cell in row if isinstance(cell, Formula)]
    symbols = set()
    for node in (node for formula in formulas for node in formula.walk() if not node.parts):
        symbols |= {symbol for symbol in node.value.symbols if symbol in step.where}
        if isinstance(node, Known):
            symbols.add(node.name)
    return symbols - _defined(step)


class PagePlan:
    """`wanted` are the topics that the question itself needs."""

    def __init__(self, steps: Sequence[Step], wanted: Iterable[Topic]) -> None:
        self._all = [step for step in steps if not step.purpose.full_only]
        self._givers: dict[Topic, list[Step]] = defaultdict(list)
        for step in self._all:
            for topic in (*step.purpose.gives, *_defined(step)):
                self._givers[topic].append(step)
            for symbol in _defined(step):
                self._givers[symbol, step.method].append(step)
        self._printed: set[Step] = set()
        self._needed: set[Topic] = set()
        self._follow(wanted, [step for step in self._all if not step.purpose.optional])
        while checks := [step for step in self._all if step not in self._printed and self._is_due(step.purpose)]:
            self._follow((), checks)

    def _follow(self, topics: Iterable[Topic], steps: Iterable[Step]) -> None:
        topics, steps = list(topics), list(steps)
        while topics or steps:
            if steps and (step := steps.pop()) not in self._printed:
                self._printed.add(step)
                # What a printed step finds on the way is on the page too, and so are its check and its answer.
                topics += [self._meant(topic, step) for topic in (*step.purpose.needs, *_used(step), *_defined(step))]
            if topics and (topic := topics.pop()) not in self._needed:
                self._needed.add(topic)
                steps += self._givers.get(topic, ())

    def _meant(self, topic: Topic, step: Step) -> Topic:
        """A method may find V_A again for a load case of its own. Inside that method, the name means its own."""
        own = self._givers.get((topic, step.method), ())
        if step.method and own and any(_defines(other, topic) and other not in own for other in self._givers[topic]):
            return topic, step.method
        return topic

    def _is_due(self, purpose: Purpose) -> bool:
        return bool(purpose.checks) and purpose.checks <= self._needed

    def shows(self, purpose: Purpose) -> bool:
        """Whether an answer that was filed for this purpose belongs in the box."""
        if purpose.full_only:
            return False
        return not purpose.optional or not purpose.gives.isdisjoint(self._needed) or self._is_due(purpose)

    @property
    def steps(self) -> list[Step]:
        """In their order, without the headings that are left with nothing under them."""
        kept: list[Step] = []
        for step in reversed(self._all):
            if step.kind in _LEVELS:
                if kept and _LEVELS.get(kept[-1].kind, 3) > _LEVELS[step.kind] and step in self._printed:
                    kept.append(step)
            elif step in self._printed:
                kept.append(step)
        return kept[::-1]
