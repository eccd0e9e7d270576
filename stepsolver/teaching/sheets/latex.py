"""The LaTeX of a sheet: each problem as it stands in the three documents."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepsolver.model.style import Style
from stepsolver.render.handout import Handout
from stepsolver.render.latex import LatexWriter
from stepsolver.render.page import Block
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets.reading import Task
from stepsolver.teaching.sheets.scheme import marking_scheme

DOCUMENTS = ("questions", "solutions", "key")
_KEY_FIGURE = 215.0  # points wide


@dataclass(frozen=True)
class Source:
    """LaTeX, with the files of the figures that it includes."""

    text: str
    figures: dict[str, bytes]


def writer_for(templates: Templates, document: str) -> LatexWriter:
    return LatexWriter(templates, f"{document}-figures")


def marks_text(marks: Fraction | None, style: Style) -> str | None:
    if marks is None:
        return None
    text = f"{float(marks):g}"
    if style.decimal == "comma":
        return text.replace(".", ",")
    return text


def problem_sources(number: int, task: Task, handout: Handout, question: Sequence[Block]) -> dict[str, Source]:
    """One solved problem, for each of the documents."""
    problem = handout.derivation.problem
    writers = {name: writer_for(handout.templates, name) for name in DOCUMENTS}
    parts: dict[str, dict[str, object]] = {
        "questions": {"body": writers["questions"].body(question), "space": task.space},
        "solutions": {"body": writers["solutions"].body(handout.blocks, numbered=False)},
        "key": _key_parts(writers["key"], task, handout),
    }
    marks = marks_text(task.marks, problem.style)
    sources = {}
    for name, writer in writers.items():
        text = handout.templates.layout(
            f"latex/{name}-problem.tex", number=number, title=writer.text(problem.title), marks=marks, **parts[name]
        )
        sources[name] = Source(text, writer.files)
    return sources


def _key_parts(writer: LatexWriter, task: Task, handout: Handout) -> dict[str, object]:
    """The data, the answers, the marking scheme and the first figure of the results."""
    derivation, wording = handout.derivation, handout.wording
    scheme = marking_scheme(derivation.page, task.marks) if task.marks else []
    parts: dict[str, object] = {
        "data": writer.inline(wording.within(data=True).runs(derivation.steps[0].phrase)),
        "rows": [writer.inline(row) for row in handout.blocks[-1].rows],
        "scheme": [
            (writer.inline(wording.runs(heading)), marks_text(share, derivation.problem.style))
            for heading, share in scheme
        ],
        "images": [],
    }
    if step := next(iter(derivation.figures_of_results()), None):
        figure = Block("figure", figure=step.figure, wording=wording.within(step.units))
        parts["images"] = writer.images(figure, _KEY_FIGURE, 200)
    return parts
