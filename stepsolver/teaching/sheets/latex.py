"""The LaTeX of a sheet: each problem as it stands in the three documents, and the documents that bind the papers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from stepsolver.model.style import Style
from stepsolver.render.handout import Handout
from stepsolver.render.latex import LatexWriter
from stepsolver.render.page import Block
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets.reading import Sheet, Task
from stepsolver.teaching.sheets.scheme import marking_scheme

if TYPE_CHECKING:
    from stepsolver.teaching.sheets.variants import Paper

DOCUMENTS = ("questions", "solutions", "key")
_KEY_FIGURE = 215.0  # points wide
_BATCH = 50  # problems to one run of TeX, so that runs go side by side and none grows large


@dataclass(frozen=True)
class Source:
    """LaTeX, with the files of the figures that it includes."""

    text: str
    figures: dict[str, bytes]


def _writer(templates: Templates, document: str) -> LatexWriter:
    return LatexWriter(templates, f"{document}-figures")


def _marks_text(marks: Fraction | None, style: Style) -> str | None:
    if marks is None:
        return None
    text = f"{float(marks):g}"
    if style.decimal == "comma":
        return text.replace(".", ",")
    return text


def problem_sources(number: int, task: Task, handout: Handout, question: Sequence[Block]) -> dict[str, Source]:
    """One solved problem, for each of the documents."""
    problem = handout.derivation.problem
    writers = {name: _writer(handout.templates, name) for name in DOCUMENTS}
    parts: dict[str, dict[str, object]] = {
        "questions": {"body": writers["questions"].body(question), "space": task.space},
        "solutions": {"body": writers["solutions"].body(handout.blocks, numbered=False)},
        "key": _key_parts(writers["key"], task, handout, question),
    }
    marks = _marks_text(task.marks, problem.style)
    sources = {}
    for name, writer in writers.items():
        text = handout.templates.layout(
            f"latex/{name}-problem.tex", number=number, title=writer.text(problem.title), marks=marks, **parts[name]
        )
        sources[name] = Source(text, writer.files)
    return sources


def _key_parts(writer: LatexWriter, task: Task, handout: Handout, question: Sequence[Block]) -> dict[str, object]:
    """The data, the answers, the marking scheme and the first figure of the results."""
    derivation, wording = handout.derivation, handout.wording
    scheme = marking_scheme(derivation.steps, task.marks) if task.marks else []
    parts: dict[str, object] = {
        "data": writer.inline(question[0].runs),
        "rows": [writer.inline(row) for row in handout.blocks[-1].rows],
        "scheme": [
            (writer.inline(wording.runs(heading)), _marks_text(share, derivation.problem.style))
            for heading, share in scheme
        ],
        "images": [],
    }
    if step := next(iter(derivation.figures_of_results()), None):
        figure = Block("figure", figure=step.figure, wording=wording.within(step.units))
        parts["images"] = writer.images(figure, _KEY_FIGURE, 200)
    return parts


@dataclass(frozen=True)
class Binder:
    """Binds papers into documents."""

    sheet: Sheet
    style: Style
    templates: Templates
    labelled: bool  # there is more than one variant

    def files(self, papers: Sequence[Paper]) -> dict[str, bytes]:
        """The whole .tex file of each document, and its figures."""
        files: dict[str, bytes] = {}
        for document in DOCUMENTS:
            source = self.source(document, papers)
            files |= {**source.figures, f"{document}.tex": source.text.encode()}
        return files

    def batches(self, document: str, papers: Sequence[Paper]) -> Iterator[Source]:
        """A document in parts, one for each run of TeX."""
        size = max(1, _BATCH // len(self.sheet.tasks))
        for start in range(0, len(papers), size):
            yield self.source(document, papers[start : start + size], goes_on=start + size < len(papers))

    def source(self, document: str, papers: Sequence[Paper], goes_on: bool = False) -> Source:
        """`goes_on` if more papers will be bound behind these."""
        sheet, writer = self.sheet, _writer(self.templates, document)
        entries = []
        for paper in papers:
            problems = [piece.sources[document] for piece in paper.pieces]
            for problem in problems:
                writer.files |= problem.figures
            entries.append({**self._heading(paper, writer), "problems": [problem.text for problem in problems]})
        facts = {name: writer.text(getattr(sheet, name)) for name in ("title", "course", "date", "instructions")}
        text = writer.document(
            "latex/sheet.tex",
            self.style.paper,
            document=document,
            papers=entries,
            total=self._total_marks(),
            duplex=sheet.duplex,
            goes_on=goes_on,
            **facts,
        )
        return Source(text, writer.files)

    def _heading(self, paper: Paper, writer: LatexWriter) -> dict[str, str]:
        heading = {"variant": "", "student": "", "identifier": ""}
        if paper.student:
            heading["student"] = writer.text(paper.student.name)
            heading["identifier"] = writer.text(paper.student.identifier)
        elif self.labelled:
            heading["variant"] = writer.text(paper.label)
        return heading

    def _total_marks(self) -> str | None:
        marks = [task.marks for task in self.sheet.tasks if task.marks is not None]
        if not marks:
            return None
        return _marks_text(sum(marks, Fraction(0)), self.style)
