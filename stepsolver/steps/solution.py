"""The record of a solved problem, and the checking of every line in it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.exact import Exact, total
from stepsolver.errors import CheckError
from stepsolver.model.problem import Problem
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Formula
from stepsolver.steps.step import Equation, Phrase, Step, Table


@dataclass(frozen=True)
class Answer:
    """A value under its answer key. The handout prints `sign`·`value` under `label`."""

    value: Exact
    dimension: Dimension
    label: sp.Symbol | Phrase | None = None
    sense: str | None = None
    sign: int = 1


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool


@dataclass(frozen=True, eq=False)
class Derivation:
    problem: Problem
    steps: tuple[Step, ...]
    answers: Mapping[str, Answer]
    checks: tuple[Check, ...]
    headline: tuple[str, ...] = ()  # the keys of the summary
    warnings: tuple[str, ...] = ()
    outcome: object = None  # the solved state, for marking a student's other route to the same answers


def verify(steps: Sequence[Step], values: Mapping[sp.Symbol, Exact]) -> tuple[Check, ...]:
    """Check that the sides of every equation are equal once the unknowns are put in, or raise CheckError."""
    checks = []
    for step in steps:
        for line in step.all_equations:
            if not _holds(line, step.where, values):
                sides = " = ".join(str(side) for side in line.sides)
                raise _failure(step, f"{line.check or 'equality'} check fails on {sides}")
            if line.check:
                checks.append(Check(line.check, passed=True))
        if step.table and not _adds_up(step.table):
            raise _failure(step, "table does not add up")
    return (*checks, Check("printed-equalities", passed=True))


def _failure(step: Step, what: str) -> CheckError:
    return CheckError(
        f"In a step of kind '{step.kind}' the {what}. No handout was written.",
        "This is a fault in stepsolver. Please report it with the problem file.",
    )


def _holds(line: Equation, where: Mapping[sp.Symbol, Exact], values: Mapping[sp.Symbol, Exact]) -> bool:
    formulas = line.formulas
    if line.check and len(formulas) < 2:
        return False
    for other in formulas[1:]:
        first, second = formulas[0].value, other.value
        if first.is_written_as(second):
            continue
        first, second = first.subs(where), second.subs(where)
        if first != second and not (values and first.subs(values) == second.subs(values)):
            return False
    return True


def _adds_up(table: Table) -> bool:
    for column, cell in enumerate(table.footer):
        if isinstance(cell, Formula):
            entries = (row[column] for row in table.rows)
            found = total(
                e.result if isinstance(e, Equation) else e.value for e in entries if isinstance(e, Equation | Formula)
            )
            if found != cell.value:
                return False
    return True
