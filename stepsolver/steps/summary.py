"""The box of answers. Each line in it is tied to the line of the working that found it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stepsolver.model.problem import Problem
from stepsolver.steps.step import Equation, Phrase, Step


def tied_to_the_working(lines: Iterable[Equation], steps: Sequence[Step], problem: Problem) -> list[Equation]:
    found: dict[object, list[tuple[Equation, Step]]] = {}
    for step in steps:
        for line in step.equations:
            found.setdefault(line.name, []).append((line, step))
    return [_tied(line, found.get(line.name, []), problem) for line in lines]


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
