"""The record of a solved problem."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.problem import Problem
from stepsolver.model.units import Dimension
from stepsolver.steps.step import Phrase, Step


@dataclass(frozen=True)
class Answer:
    """A value under its answer key. The handout prints `sign`·`value` under `label`.

    A label is tied to the line of the working that has the same one, unless it has a meaning or a `source`.
    """

    value: Exact
    dimension: Dimension
    label: sp.Symbol | Phrase | None = None
    sense: str | None = None
    sign: int = 1
    source: Exact | None = None  # what the page gives for `value`, where no line of the working has the label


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
