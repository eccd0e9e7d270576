"""The box of answers. Each line in it is tied to the line of the working that found it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.steps.journal import Filing
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Equation, Step, equation


def headlines(filings: Iterable[Filing]) -> dict[Key, Filing]:
    """The answers for the box: the first filed under each key, unless a later one revises it."""
    found: dict[Key, Filing] = {}
    for filing in filings:
        if filing.headline and filing.answer.label is not None and (filing.revised or filing.key not in found):
            found[filing.key] = filing
    return found


def summary_of(filings: Iterable[Filing], steps: Sequence[Step], problem: Problem) -> Step:
    """The box of answers, as a step."""
    found: dict[object, list[tuple[Equation, Step]]] = {}
    for step in steps:
        for line in step.equations:
            found.setdefault(line.name, []).append((line, step))
    lines = (_line(filing, problem) for filing in filings)
    tied = (_tied(line, found.get(line.name, []), problem) for line in lines)
    return Step("summary", None, tuple(line.with_values(problem.assumptions) for line in tied))


def _line(filing: Filing, problem: Problem) -> Equation:
    answer, label = filing.answer, filing.answer.label
    if not isinstance(label, Phrase):
        label = Phrase("label.name", name=label)
    factor = problem.units.factor_to(filing.units or problem.units, answer.dimension) * answer.sign
    if answer.source is not None:
        label = label.standing_for(answer.source * factor)
    shown = answer.value * factor
    words = {"lead": answer.lead, "note": filing.note}
    return equation(label, shown, dimension=answer.dimension, sense=answer.sense, units=filing.units, **words)


def _tied(line: Equation, sources: Sequence[tuple[Equation, Step]], problem: Problem) -> Equation:
    """A name may stand for several things on one page; the answer must be one of them, in the same sense."""
    label, values = line.written[0], problem.assumptions.values
    assert isinstance(label, Phrase) and line.dimension is not None
    if label.meaning is not None:
        return line
    for source, step in reversed(sources):
        units = source.units or step.units or problem.units
        value = source.result.subs(step.where) * units.factor_to(line.units or problem.units, line.dimension)
        if source.sense in (None, line.sense) and value.subs(values) == line.result.subs(values):
            return replace(line, written=(label.standing_for(value), *line.written[1:]))
    return line
