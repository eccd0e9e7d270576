"""The Python interface."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import sympy as sp

from stepsolver.answers import Answers
from stepsolver.problems.reading import Options
from stepsolver.problems.solving import Solved, solve_file
from stepsolver.reading.source import Source, open_file
from stepsolver.render.handout import Handout
from stepsolver.render.templates import Templates
from stepsolver.steps.solution import Check
from stepsolver.steps.step import Step


class Solution:
    """A solved problem, every line of it checked. It displays itself in Jupyter."""

    def __init__(self, solved: Solved, templates: Templates | None = None) -> None:
        self._solved = solved
        self._templates = templates

    @cached_property
    def _handout(self) -> Handout:
        return Handout(self._solved.derivation, self._templates)

    @cached_property
    def answers(self) -> dict[str, sp.Expr]:
        """Answer key to SymPy expression. Symbols are positive: `sympy.Symbol("L", positive=True)`."""
        return Answers(self._solved.derivation)

    @property
    def steps(self) -> tuple[Step, ...]:
        return self._solved.derivation.steps

    @property
    def checks(self) -> tuple[Check, ...]:
        return self._solved.derivation.checks

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._solved.derivation.warnings

    def save(self, path: str | PathLike[str]) -> Path:
        """Write the handout in the format that the ending names: .pdf, .tex, .docx, .html, .txt or .json."""
        self._handout.save(Path(path), filter(None, [self._solved.file.path]))
        return Path(path)

    def __str__(self) -> str:
        return self._handout.text()

    def __repr__(self) -> str:
        return f"<Solution of {self._solved.file.name}: {len(self.answers)} answers, {len(self.steps)} steps>"

    def _repr_html_(self) -> str:
        return self._handout.html(whole=False)


def solve(
    path_or_mapping: Source,
    method: str | Iterable[str] | None = None,
    *,
    style: Mapping[str, Any] | None = None,
    templates: str | PathLike[str] | None = None,
) -> Solution:
    """Solve a problem file, a bank problem by its name, or a mapping with a file's keys."""
    methods = (method,) if isinstance(method, str) else tuple(method or ())
    solved = solve_file(open_file(path_or_mapping), Options(methods, style or {}), whole=False)
    if templates:
        return Solution(solved, Templates(Path(templates)))
    return Solution(solved)


def check(
    problem: Source,
    answers: Source,
    *,
    tolerance: float | None = None,
    reveal: bool = False,
    style: Mapping[str, Any] | None = None,
    variant: int | None = None,
    seed: int | str = 0,
) -> dict[str, Any]:
    """Mark a student's answers, given as a file or a mapping. Returns what `stepsolver check --format json` prints."""
    from stepsolver.teaching.checking.report import marks_as_data
    from stepsolver.teaching.checking.session import for_variant, mark_all, open_answers

    script, file = open_answers(answers), open_file(problem)
    (marks,) = mark_all(file, for_variant(file, Options(style=style or {}), variant, str(seed)), [script], tolerance)
    return marks_as_data(marks, Handout(marks.derivation).wording, reveal)
