"""One problem with one set of numbers, solved and written for each document. This is the work that runs in parallel."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from pathlib import Path

from stepsolver.errors import ProblemError, StepsolverError
from stepsolver.model.geometry import S
from stepsolver.model.keys import Key
from stepsolver.problems.reading import Options, top_fields
from stepsolver.problems.solving import solve_file
from stepsolver.render.handout import Handout
from stepsolver.render.json_output import answer_text
from stepsolver.render.latex import LatexWriter
from stepsolver.render.page import Block, blocks_of
from stepsolver.render.wording import Templates
from stepsolver.teaching.sheets import moodle, requirements
from stepsolver.teaching.sheets.reading import Task
from stepsolver.teaching.sheets.scheme import marking_scheme

DOCUMENTS = ("questions", "solutions", "key")
_KEY_FIGURE = 215.0  # points wide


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
        return f"Problem {self.number}" + (f" with {numbers}" if numbers else "")


@dataclass(frozen=True)
class Piece:
    """`rejected` says why these numbers make no variant; then all else is empty."""

    rejected: ProblemError | None = None
    required: bool = False  # it was `require` that rejected them
    bodies: Mapping[str, str] = field(default_factory=dict)
    figures: Mapping[str, Mapping[str, bytes]] = field(default_factory=dict)
    answers: tuple[tuple[str, float | str, str], ...] = ()
    cloze: moodle.Cloze | None = None
    warnings: tuple[str, ...] = ()


templates_in = lru_cache(maxsize=2)(Templates)


def marks_text(marks: Fraction | None, comma: bool) -> str | None:
    return None if marks is None else f"{float(marks):g}".replace(".", "," if comma else ".")


def make_piece(job: Job) -> Piece:
    try:
        wanted = requirements.keys_in(top_fields(job.task.file.root)[1])
        try:
            solved = solve_file(job.task.file, job.options)
            # What only `require` needs is found apart, so that the paper does not ask for it.
            needed = any(key not in solved.derivation.keys for key in wanted)
            wider = solve_file(job.task.file, replace(job.options, find=wanted)) if needed else solved
        except ProblemError as error:
            return Piece(error)
        if condition := requirements.unmet(wider):
            return Piece(
                solved.reading.fields["require"].error(
                    f"'{condition}' does not hold.", "Widen `vary`, or relax `require`."
                ),
                True,
            )
        return _written(job, Handout(solved.derivation, templates_in(job.templates)))
    except StepsolverError as error:
        raise type(error)(f"{job.described}: {error.cause}", error.mend, error.file, error.line) from None
    except Exception as error:
        mend = "This is a fault in stepsolver. Please report it with these numbers."
        raise StepsolverError(f"{job.described}: unexpected {type(error).__name__}: {error}", mend) from error


def _key_figure(handout: Handout) -> Block | None:
    for step in handout.derivation.figures_of_results():
        return Block("figure", figure=step.figure, wording=handout.wording.within(step.units))
    return None


def _is_a_function(key: Key) -> bool:
    """Along a member, even if it happens to be constant."""
    return len(key.places) == 2 and not key.end


def _written(job: Job, handout: Handout) -> Piece:
    derivation, wording, task = handout.derivation, handout.wording, job.task
    problem, comma = derivation.problem, derivation.problem.style.decimal == "comma"
    writers = {name: LatexWriter(handout.templates, f"{name}-figures") for name in DOCUMENTS}
    question = blocks_of(derivation.steps[:1], wording)
    scheme = marking_scheme(derivation.steps, task.marks) if task.marks else []
    figure, key = _key_figure(handout), writers["key"]
    parts: dict[str, dict[str, object]] = {
        "questions": {"body": writers["questions"].body(question), "space": task.space},
        "solutions": {"body": writers["solutions"].body(handout.blocks, numbered=False)},
        "key": {
            "data": key.inline(question[0].runs),
            "rows": [key.inline(row) for row in handout.blocks[-1].rows],
            "scheme": [(key.inline(wording.runs(phrase)), marks_text(share, comma)) for phrase, share in scheme],
            "images": key.images(figure, _KEY_FIGURE, 200) if figure else [],
        },
    }
    bodies = {
        name: handout.templates.layout(
            f"latex/{name}-problem.tex",
            number=job.number,
            title=writers[name].text(problem.title),
            marks=marks_text(task.marks, comma),
            **parts[name],
        )
        for name in DOCUMENTS
    }
    answers = tuple(
        (
            str(key),
            answer_text(answer) if answer.value.symbols else float(answer.value),
            problem.units.name(answer.dimension),
        )
        for key, answer in derivation.answers.items()
        if S not in answer.value.symbols and (key in derivation.headline or not _is_a_function(key))
    )
    cloze = moodle.cloze(handout, question, task.marks) if job.export else None
    return Piece(
        None,
        False,
        bodies,
        {name: writer.files for name, writer in writers.items()},
        answers,
        cloze,
        derivation.warnings,
    )
