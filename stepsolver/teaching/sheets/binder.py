"""The documents that bind a sheet's papers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from stepsolver.errors import ProblemError
from stepsolver.model.style import Style
from stepsolver.render.docx import Node
from stepsolver.render.latex import LatexWriter
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets import word
from stepsolver.teaching.sheets.latex import DOCUMENTS, Source, writer_for
from stepsolver.teaching.sheets.model import Sheet
from stepsolver.teaching.sheets.pages import plain_wording
from stepsolver.teaching.sheets.roster import Student
from stepsolver.teaching.sheets.scheme import marks_text
from stepsolver.teaching.sheets.variants import Paper

_BATCH = 50  # problems to one run of TeX, so that runs go side by side and none grows large


@dataclass(frozen=True)
class Binder:
    """Binds papers into documents."""

    sheet: Sheet
    style: Style
    templates: Templates
    labelled: bool  # there is more than one variant
    warnings: dict[str, None] = field(default_factory=dict)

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
            total=marks_text(sheet.marks, self.style),
            logo=sheet.logo and {"path": writer.store_bitmap(sheet.logo), "width": round(sheet.logo.width, 1)},
            duplex=sheet.duplex,
            goes_on=goes_on,
            **facts,
        )
        return Source(text, writer.files)

    def nodes(self, document: str, papers: Sequence[Paper]) -> list[Node]:
        """The same document for Word."""
        wording, bound = plain_wording(self.style, self.templates), []
        for paper in papers:
            heading = word.paper_heading(self.sheet, document, self._who(paper), wording)
            bound.append([*heading, *(node for piece in paper.pieces for node in piece.sources[document])])
        return word.one_after_another(bound)

    def _who(self, paper: Paper) -> dict[str, str]:
        identifier, name = paper.owner
        variant = paper.label if self.labelled and not paper.student else ""
        return {"variant": variant, "student": name, "identifier": identifier}

    def _heading(self, paper: Paper, writer: LatexWriter) -> dict[str, str]:
        who = self._who(paper)
        try:
            return {name: writer.text(text) for name, text in who.items()}
        except ProblemError as error:
            assert paper.student is not None
            stand_in = _stand_in(paper.student)
            self.warnings[f"{paper.student.place}: {error.cause} So this paper carries '{stand_in}' for a name."] = None
            return {"variant": "", "student": writer.text(stand_in), "identifier": ""}


def _stand_in(student: Student) -> str:
    """For a name that cannot be set."""
    if known := next((each for each in (student.identifier, *student.aliases) if each and each.isascii()), None):
        return f"ID {known}"
    return f"Class list, {student.place.rpartition(', ')[2]}"
