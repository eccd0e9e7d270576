"""What the page asks for. These run in a worker, of the server or the browser, and a request names no file."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

from stepsolver import limits
from stepsolver.errors import StepsolverError
from stepsolver.marking.script.files import read_script
from stepsolver.problems.reading import Options, top_fields
from stepsolver.problems.solving import solve_file
from stepsolver.reading.source import ProblemFile, from_bytes
from stepsolver.render import html
from stepsolver.render.figures.lettering import on_screen
from stepsolver.render.handout import Handout
from stepsolver.render.page import blocks_of, title_of
from stepsolver.render.templates import Templates
from stepsolver.render.wording import Wording, plain_text
from stepsolver.web import beam_form
from stepsolver.web.outline import outline_of
from stepsolver.web.pictures import pictures_of

Request = Mapping[str, Any]
Reply = dict[str, Any]
_ON_PAPER = ("pdf", "latex")
_NARROWEST, _WIDEST = 290, 470  # of a figure, in points


def failure(cause: str, mend: str, line: int | None = None) -> Reply:
    return {"error": {"cause": cause, "mend": mend, "line": line}}


def _whole_number(request: Request, key: str, least: int, most: int) -> int:
    number = request.get(key)
    return max(least, min(most, number)) if isinstance(number, int) else least


def _options(file: ProblemFile, request: Request, reply: Reply) -> Options:
    options = Options()
    if method := request.get("method"):
        options = replace(options, methods=(str(method),))
    if notation := request.get("notation"):
        options = replace(options, style={"notation": str(notation)})
    if (variant := _whole_number(request, "variant", 0, limits.VARIANTS)) and "vary" in top_fields(file.root)[1]:
        from stepsolver.web.variants import with_variant

        options, reply["variant"] = with_variant(file, options, variant)
    return options


class Tasks:
    """What only some tasks need is imported there, since a browser must compile it first."""

    def __init__(self, templates: Path | None) -> None:
        self.templates = Templates(templates)

    def run(self, name: str, request: Request) -> Reply:
        """A fault is part of the reply, with the line that it lies in."""
        reply: Reply = {}
        try:
            self._run(name, request, reply)
        except StepsolverError as error:
            reply |= failure(error.cause, error.mend, error.line if error.file == "problem" else None)
        except MemoryError:
            raise
        except Exception as error:
            mend = "This is a fault in stepsolver. Please report it with the problem."
            reply |= failure(f"Unexpected {type(error).__name__}.", mend)
        return reply

    def _run(self, name: str, request: Request, reply: Reply) -> None:
        text = str(request.get("text") or "")
        if isinstance(request.get("form"), dict):
            text = reply["text"] = beam_form.to_text(request["form"])
        file = from_bytes(text.encode("utf-8", "replace"), "problem")
        if name == "draw":
            reply["outline"] = outline_of(file)
        task: Callable[[ProblemFile, Options, Request, Reply], None] = getattr(self, f"_{name}")
        with nullcontext() if name in _ON_PAPER else on_screen():
            task(file, _options(file, request, reply), request, reply)

    def _draw(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        derivation = solve_file(file, options).derivation
        problem, widest = derivation.problem, _whole_number(request, "width", _NARROWEST, _WIDEST)
        handout, subject, first = Handout(derivation, self.templates), problem.subject, derivation.steps[0]
        reply["methods"] = (
            subject.applicable(problem.model) if subject.applicable else [each.name for each in subject.methods]
        )
        if not subject.drawing:
            reply["sketch"] = pictures_of(first.figure, handout.wording.within(first.units), widest)
        reply["diagrams"] = [
            picture
            for step in derivation.figures_of_results()
            for picture in pictures_of(step.figure, handout.wording.within(step.units), widest)
        ]
        reply["answers"] = str(html.body(handout.summary, self.templates))
        reply["warnings"] = derivation.warnings

    def _question(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        from stepsolver.marking.examiner import examiner_of

        derivation = solve_file(file, options).derivation
        wording = Wording(derivation.problem, self.templates)
        reply["title"] = derivation.problem.title
        reply["question"] = str(html.body(blocks_of(derivation.question, wording), self.templates))
        reply["names"] = [each.name for each in examiner_of(derivation.problem).questions(derivation)]

    def _solve(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        handout = Handout(solve_file(file, options).derivation, self.templates)
        reply["title"] = plain_text(title_of(handout.wording))
        reply["solution"] = str(html.body(handout.blocks, self.templates))

    def _json(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        reply["file"] = Handout(solve_file(file, options).derivation, self.templates).json().encode()

    def _check(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        from stepsolver.teaching.checking import report
        from stepsolver.teaching.checking.session import mark_all

        (marks,) = mark_all(file, options, [read_script(str(request.get("working") or ""), "your working")])
        wording = Wording(marks.derivation.problem, self.templates)
        reply["summary"] = plain_text(wording.runs(report.summary(marks)))
        reply["afterwords"] = [str(html.inline(wording.runs(each))) for each in report.afterwords(marks)]
        reply["lines"] = [
            line._asdict() | {"hints": [str(html.inline(hint)) for hint in line.hints]}
            for line in report.marked_lines(marks, wording, reveal=False)
        ]

    def _pdf(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        from stepsolver.render.pdf import typeset

        handout = Handout(solve_file(file, options).derivation, self.templates)
        reply["file"] = typeset(*handout.latex("solution"), self.templates).pdf

    def _latex(self, file: ProblemFile, options: Options, request: Request, reply: Reply) -> None:
        source, figures = Handout(solve_file(file, options).derivation, self.templates).latex("solution")
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in {"solution.tex": source.encode(), **figures}.items():
                archive.writestr(name, content)
        reply["file"] = buffer.getvalue()
