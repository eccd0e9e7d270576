"""What the page asks for. These run in worker processes, and take only text: a request names no file."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from stepsolver.errors import ProblemError
from stepsolver.marking.examiner import examiner_of
from stepsolver.marking.script.files import script_of_form
from stepsolver.problems.reading import Options, read
from stepsolver.problems.solving import solve_file
from stepsolver.reading import document
from stepsolver.reading.source import ProblemFile, from_bytes
from stepsolver.render import html
from stepsolver.render.handout import Handout
from stepsolver.render.page import Block, title_of
from stepsolver.render.pdf import typeset
from stepsolver.render.templates import Templates
from stepsolver.render.wording import Wording, plain_text
from stepsolver.steps.pictures import Figure
from stepsolver.teaching.checking import report
from stepsolver.teaching.checking.session import mark_all
from stepsolver.web import beam_form

Request = Mapping[str, Any]
Reply = dict[str, Any]
_LABEL = "problem"


def _options(request: Request) -> Options:
    options = Options()
    if method := request.get("method"):
        options = replace(options, methods=(str(method),))
    if notation := request.get("notation"):
        options = replace(options, style={"notation": str(notation)})
    return options


def _field_at_fault(error: ProblemError, fields: list[str]) -> str | None:
    """`fields` holds the form's field for each line of the problem."""
    if isinstance(error, beam_form.EmptyFieldError):
        return error.field
    if error.line and error.line <= len(fields):
        return fields[error.line - 1]
    return None


class Tasks:
    def __init__(self, templates: Path | None) -> None:
        self.templates = Templates(templates)

    def run(self, name: str, request: Request) -> Reply:
        """A problem's fault is part of the reply, with the line or the field that it lies in."""
        reply: Reply = {}
        fields: list[str] = []
        try:
            text = str(request.get("text") or "")
            if isinstance(request.get("form"), dict):
                text, fields = beam_form.to_text(request["form"])
            reply["text"] = text
            options = _options(request)
            task: Callable[[ProblemFile, Options, Request, Reply], None] = getattr(self, f"_{name}")
            task(from_bytes(text.encode("utf-8", "replace"), _LABEL), options, request, reply)
        except ProblemError as error:
            field = _field_at_fault(error, fields)
            reply["error"] = {"cause": error.cause, "mend": error.mend, "line": error.line, "field": field}
        return reply

    def _images(self, figure: Figure | None, wording: Wording) -> list[dict[str, Any]]:
        if not figure:
            return []
        return html.images_of(Block("figure", wording.runs(figure.caption), figure=figure, wording=wording))

    def _draw(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        reply["form"] = beam_form.from_document(file.root)
        problem = read(file, options).problem
        if problem.subject.preview:
            preview = problem.subject.preview(problem.model)
            reply["sketch"] = self._images(next(preview), Wording(problem, self.templates))
            reply["methods"] = next(preview)
        derivation = solve_file(file, options).derivation
        wording = Wording(derivation.problem, self.templates)
        first = derivation.steps[0]
        reply["sketch"] = reply.get("sketch") or self._images(first.figure, wording.within(first.units))
        reply["diagrams"] = []
        for step in derivation.figures_of_results():
            reply["diagrams"] += self._images(step.figure, wording.within(step.units))
        handout = Handout(derivation, self.templates)
        reply["answers"] = str(html.body(handout.summary, self.templates))
        reply["warnings"] = derivation.warnings
        reply["questions"] = [
            {
                "name": each.name,
                "group": each.group,
                "label": str(html.inline(wording.runs(each.meaning))),
                "unit": each.unit,
            }
            for each in examiner_of(derivation.problem).questions(derivation)
        ]

    def _solve(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        handout = Handout(solve_file(file, options).derivation, self.templates)
        reply["title"] = plain_text(title_of(handout.wording))
        reply["solution"] = str(html.body(handout.blocks, self.templates))

    def _check(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        answers = request.get("answers")
        if not isinstance(answers, dict):
            answers = {}
        script = script_of_form(document.from_mapping(answers, "the answers"))
        (marks,) = mark_all(file, options, [script])
        wording = Wording(marks.derivation.problem, self.templates)
        reply["summary"] = plain_text(wording.runs(report.summary(marks)))
        reply["results"] = {
            name: {
                "verdict": result.verdict,
                "message": str(html.inline(report.message(result, marks, wording, bool(request.get("reveal"))))),
            }
            for name, result in marks.results.items()
        }

    def _pdf(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        handout = Handout(solve_file(file, options).derivation, self.templates)
        reply["file"] = typeset(*handout.latex("solution"), self.templates).pdf

    def _latex(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        source, figures = Handout(solve_file(file, options).derivation, self.templates).latex("solution")
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in {"solution.tex": source.encode(), **figures}.items():
                archive.writestr(name, content)
        reply["file"] = buffer.getvalue()
