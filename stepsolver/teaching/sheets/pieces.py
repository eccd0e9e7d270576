"""One problem with one set of numbers, solved and written for each document. This is the work that runs in parallel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

from stepsolver.errors import ProblemError, StepsolverError
from stepsolver.problems.reading import Options, top_fields
from stepsolver.problems.solving import Solved, solve_file
from stepsolver.reading import document
from stepsolver.reading.style import read_style
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets import requirements, tables
from stepsolver.teaching.sheets.exercise import Exercise, WordingError, options_for, solve_task
from stepsolver.teaching.sheets.model import Task
from stepsolver.teaching.sheets.pages import ProblemPages, TheoryPages, plain_wording

if TYPE_CHECKING:
    from stepsolver.teaching.sheets.quiz import Question


@dataclass(frozen=True)
class Job:
    """`format` is "tex" or "docx"; with None the numbers are only tried. `exports` are the names of platforms."""

    number: int
    task: Task
    options: Options
    templates: Path | None = None
    format: str | None = None
    exports: tuple[str, ...] = ()

    @property
    def described(self) -> str:
        numbers = ", ".join(f"{name} = {float(value):g}" for name, value in (self.options.numbers or {}).items())
        if numbers:
            return f"Problem {self.number} with {numbers}"
        return f"Problem {self.number}"


@dataclass(frozen=True)
class Piece:
    """`rejected` says why these numbers make no variant; then all else is empty."""

    rejected: ProblemError | None = None
    required: bool = False  # it was `require` that rejected them
    combination: int = 0  # which of those that `vary` allows
    sources: Mapping[str, Any] = field(default_factory=dict)  # by document, in the format of the job
    answers: Sequence[tables.Entry] = ()
    data: Sequence[tables.Entry] = ()
    questions: Mapping[str, Sequence[Question]] = field(default_factory=dict)  # by platform
    warnings: tuple[str, ...] = ()


templates_in = lru_cache(maxsize=2)(Templates)


def platform(name: str) -> ModuleType:
    """The module of an export. It has `PLATFORM`, `FILE` and `package`."""
    return import_module(f"{__package__}.{name}")


@contextmanager
def naming(job: Job) -> Iterator[None]:
    """Any error says which problem and which numbers it arose from."""
    try:
        yield
    except StepsolverError as error:
        raise type(error)(f"{job.described}: {error.cause}", error.mend, error.file, error.line) from None
    except Exception as error:
        mend = "This is a fault in stepsolver. Please report it with these numbers."
        raise StepsolverError(f"{job.described}: unexpected {type(error).__name__}: {error}", mend) from error


def make_piece(job: Job) -> Piece:
    """Solves and writes one variant of one problem, or says why its numbers are rejected."""
    with naming(job):
        templates = templates_in(job.templates)
        if job.task.file is None:
            style = read_style(document.from_mapping(job.options.style, "the options"), job.options.base_style)
            return _written(job, TheoryPages(job.number, job.task, plain_wording(style, templates)), Piece())
        try:
            solved = solve_task(job.task, job.options)
            wider = _with_requirements(solved, job)
        except WordingError:
            raise
        except ProblemError as error:
            return Piece(error)
        if condition := requirements.unmet(wider):
            require = solved.reading.fields["require"]
            rejection = require.error(f"'{condition}' does not hold.", "Widen `vary`, or relax `require`.")
            return Piece(rejection, required=True)
        if job.format is None:
            return Piece()
        answers, data = list(tables.answers_of(solved.derivation)), list(tables.data_of(solved.reading))
        pages = ProblemPages(job.number, Exercise(job.task, solved, job.options), templates)
        warnings = (*solved.derivation.warnings, *pages.unfilled())
        return _written(job, pages, Piece(answers=answers, data=data, warnings=warnings))


def _with_requirements(solved: Solved, job: Job) -> Solved:
    """What only `require` needs is found apart, so that the paper does not ask for it."""
    wanted = requirements.keys_in(top_fields(solved.file.root)[1])
    if all(key in solved.derivation.keys for key in wanted):
        return solved
    return solve_file(solved.file, replace(options_for(job.task, job.options), find=wanted))


def _written(job: Job, pages: TheoryPages, piece: Piece) -> Piece:
    if job.format is None:
        return piece
    # Drawing takes long to import, and marking does without it.
    from stepsolver.teaching.sheets import latex, quiz, word

    questions = {name: quiz.questions(pages, platform(name).PLATFORM) for name in job.exports}
    if job.format == "docx":
        return replace(piece, sources=word.problem_nodes(pages), questions=questions)
    return replace(piece, sources=latex.problem_sources(pages), questions=questions)
