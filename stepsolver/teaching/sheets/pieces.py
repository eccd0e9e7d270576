"""One problem with one set of numbers, solved and written for each document. This is the work that runs in parallel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from stepsolver.errors import ProblemError, StepsolverError
from stepsolver.model.geometry import S
from stepsolver.model.keys import Key
from stepsolver.problems.reading import Options, top_fields
from stepsolver.problems.solving import solve_file
from stepsolver.render.handout import Handout
from stepsolver.render.json_output import answer_text
from stepsolver.render.page import blocks_of
from stepsolver.render.templates import Templates
from stepsolver.steps.solution import Derivation
from stepsolver.teaching.sheets import moodle, requirements
from stepsolver.teaching.sheets.latex import Source, problem_sources
from stepsolver.teaching.sheets.reading import Task

_PAIRS = (("centroid.x", "centroid.y"), ("W.top", "W.bottom"))


@dataclass(frozen=True)
class Job:
    number: int
    task: Task
    options: Options
    templates: Path | None = None
    export: bool = False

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
    sources: Mapping[str, Source] = field(default_factory=dict)  # by document
    answers: tuple[tuple[str, float | str, str], ...] = ()
    cloze: moodle.Cloze | None = None
    warnings: tuple[str, ...] = ()


templates_in = lru_cache(maxsize=2)(Templates)


def make_piece(job: Job) -> Piece:
    """Solves and writes one variant of one problem, or says why its numbers are rejected."""
    try:
        wanted = requirements.keys_in(top_fields(job.task.file.root)[1])
        try:
            solved = solve_file(job.task.file, job.options)
            # What only `require` needs is found apart, so that the paper does not ask for it.
            wider = solved
            if any(key not in solved.derivation.keys for key in wanted):
                wider = solve_file(job.task.file, replace(job.options, find=wanted))
        except ProblemError as error:
            return Piece(error)
        if condition := requirements.unmet(wider):
            require = solved.reading.fields["require"]
            rejection = require.error(f"'{condition}' does not hold.", "Widen `vary`, or relax `require`.")
            return Piece(rejection, required=True)
        return _written(job, Handout(solved.derivation, templates_in(job.templates)))
    except StepsolverError as error:
        raise type(error)(f"{job.described}: {error.cause}", error.mend, error.file, error.line) from None
    except Exception as error:
        mend = "This is a fault in stepsolver. Please report it with these numbers."
        raise StepsolverError(f"{job.described}: unexpected {type(error).__name__}: {error}", mend) from error


def _is_a_function(key: Key) -> bool:
    """Along a member, even if it happens to be constant."""
    return len(key.places) == 2 and not key.end


def _in_table_order(derivation: Derivation) -> list[Key]:
    """As filed; but spreadsheets refer to rows, so a pair keeps its order whichever the page finds first."""
    names = list(derivation.keys)
    for pair in _PAIRS:
        places = [place for place, name in enumerate(names) if name in pair]
        if len(places) == 2:
            names[places[0]], names[places[1]] = pair
    return [derivation.keys[name] for name in names]


def _answers(derivation: Derivation) -> Iterator[tuple[str, float | str, str]]:
    """The key, value and unit of each answer that goes into the table."""
    for key in _in_table_order(derivation):
        answer = derivation.answers[key]
        if S in answer.value.symbols or (key not in derivation.headline and _is_a_function(key)):
            continue
        value = answer_text(answer) if answer.value.symbols else float(answer.value)
        yield str(key), value, derivation.problem.units.name(answer.dimension)


def _written(job: Job, handout: Handout) -> Piece:
    derivation = handout.derivation
    question = blocks_of([derivation.steps[0].as_drawn()], handout.wording)
    sources = problem_sources(job.number, job.task, handout, question)
    answers = tuple(_answers(derivation))
    cloze = None
    if job.export:
        cloze = moodle.cloze(handout, question, job.task.marks)
    return Piece(sources=sources, answers=answers, cloze=cloze, warnings=derivation.warnings)
