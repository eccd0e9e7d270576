"""Lines of the form name = rule = numbers = result, where the rule and the numbers are one formula."""

from __future__ import annotations

from typing import Any

import sympy as sp

from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Formula, Known, Lettered, Operand, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Equation, equation
from stepsolver.working.working_units import WorkingUnits


def lettered(name: str | sp.Symbol | Phrase, value: Operand) -> Formula:
    """A value that the rule writes as a letter, or as a label."""
    if isinstance(name, Phrase):
        return Lettered(num(value), letter("x", name))
    return Lettered(num(value), letter(str(name)))


def rule_of(formula: Formula) -> Phrase:
    """The formula with its letters in the place of its numbers."""
    return Phrase("label.name", name=formula.named()).standing_for(formula)


def found(
    rec: Recorder,
    name: sp.Symbol,
    formula: Formula,
    dimension: Dimension,
    within: WorkingUnits | None = None,
    **options: Any,
) -> Equation:
    """The line that finds `name`. `within` gives a multiple of a symbol its unit; `options` are those of `Equation`."""
    rec.let(name, formula.value)
    sides: list[Formula | Phrase] = [formula, within.result(formula.value, dimension) if within else num(formula.value)]
    if any(isinstance(node, Known | Lettered) for node in formula.walk()):
        sides.insert(0, rule_of(formula))
    return equation(name, *sides, dimension=dimension, defines=name, **options)


def result_of(line: Equation) -> Known:
    """What a line found, for use in a later one."""
    assert line.defines is not None
    return Known(line.defines, line.result)
