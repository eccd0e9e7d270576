"""The documents that bind a sheet's papers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from stepsolver.model.style import Style
from stepsolver.render.latex import LatexWriter
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets.latex import DOCUMENTS, Source, marks_text, writer_for
from stepsolver.teaching.sheets.reading import Sheet
from stepsolver.teaching.sheets.variants import Paper

_BATCH = 50  # problems to one run of TeX, so that runs go side by side and none grows large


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
        sheet, writer = self.sheet, writer_for(self.templates, document)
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
        return marks_text(sum(marks, Fraction(0)), self.style)
