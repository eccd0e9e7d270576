"""Where on a page an answer is found."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.model.units import Dimension
from stepsolver.steps.journal import Answer, Filing
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Step, equation


class _Result(NamedTuple):
    place: int
    name: object
    value: Exact
    dimension: Dimension


class Provenance:
    """A place is the number of a step in `page`. `written` holds all steps and filings, in their order."""

    def __init__(self, page: Sequence[Step], written: Iterable[Step | Filing], problem: Problem) -> None:
        self._results = [result for place, step in enumerate(page) for result in _results(place, step, problem)]
        places, last = {step: place for place, step in enumerate(page)}, 0
        self._filed: dict[Key, int] = {}
        for entry in written:
            if isinstance(entry, Step):
                last = places.get(entry, last)
            else:
                self._filed.setdefault(entry.key, last)

    def worked_at(self, answer: Answer) -> int | None:
        """The first line that ends in the answer: under its own name, or failing that under any."""
        sizes = (answer.value, -answer.value)
        alike = [each for each in self._results if each.dimension[:2] == answer.dimension[:2] and each.value in sizes]
        if answer.label is not None:
            label = answer.label if isinstance(answer.label, Phrase) else Phrase("label.name", name=answer.label)
            name = equation(label).name
            if named := [each.place for each in alike if each.name == name]:
                return named[0]
        if alike and answer.value:
            return alike[0].place
        return None

    def found_at(self, key: Key, answer: Answer) -> int:
        """An extreme is known only when all its rivals are, which is where it was filed."""
        worked = self.worked_at(answer)
        if worked is None:
            return self._filed[key]
        if key.extreme:
            return max(worked, self._filed[key])
        return worked


def _results(place: int, step: Step, problem: Problem) -> Iterable[_Result]:
    for line in step.all_equations:
        if line.formulas and line.dimension is not None and step.kind not in ("summary", "check"):
            factor = (line.units or step.units or problem.units).factor_to(problem.units, line.dimension)
            value = line.result.subs(step.where).subs(problem.assumptions.values) * factor
            yield _Result(place, line.name, value, line.dimension)
