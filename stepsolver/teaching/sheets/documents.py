"""The papers of a sheet, bound into its documents and its table of answers."""

from __future__ import annotations

import csv
import hashlib
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from stepsolver.model.style import Style
from stepsolver.render.latex import LatexWriter
from stepsolver.render.wording import Templates
from stepsolver.teaching.sheets.pieces import marks_text
from stepsolver.teaching.sheets.reading import Sheet
from stepsolver.teaching.sheets.variants import Paper

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.IGNORECASE)


@dataclass(frozen=True)
class Source:
    text: str
    figures: dict[str, bytes]


@dataclass(frozen=True)
class Binder:
    sheet: Sheet
    style: Style
    templates: Templates
    labelled: bool  # there is more than one variant

    def source(self, document: str, papers: Sequence[Paper], goes_on: bool = False) -> Source:
        """`goes_on` if more papers will be bound behind these."""
        sheet, writer = self.sheet, LatexWriter(self.templates, f"{document}-figures")
        entries = []
        for paper in papers:
            for piece in paper.pieces:
                writer.files |= piece.figures[document]
            entries.append(
                {
                    "variant": writer.text(paper.label) if self.labelled and not paper.student else "",
                    "student": writer.text(paper.student.name) if paper.student else "",
                    "identifier": writer.text(paper.student.identifier) if paper.student else "",
                    "problems": [piece.bodies[document] for piece in paper.pieces],
                }
            )
        marks = [task.marks for task in sheet.tasks if task.marks is not None]
        facts = {name: writer.text(getattr(sheet, name)) for name in ("title", "course", "date", "instructions")}
        total = marks_text(sum(marks[1:], marks[0]), self.style.decimal == "comma") if marks else None
        text = writer.document(
            "latex/sheet.tex",
            self.style.paper,
            document=document,
            papers=entries,
            total=total,
            duplex=sheet.duplex,
            goes_on=goes_on,
            **facts,
        )
        return Source(text, writer.files)


def file_names(papers: Iterable[Paper]) -> Iterator[str]:
    """A name for each student's own file that stays inside its folder on every system."""
    taken = set()
    for paper in papers:
        name = re.sub(r"[^\w]+", "-", paper.label).strip("-").encode()[:120].decode(errors="ignore")
        if not name or name.casefold() in taken or _RESERVED.fullmatch(name):
            name = f"{name}-{hashlib.sha256(paper.label.encode('utf-8', 'replace')).hexdigest()[:6]}".lstrip("-")
        taken.add(name.casefold())
        yield f"{name}.pdf"


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell


def answers_csv(papers: Iterable[Paper], comma: bool) -> bytes:
    """With a byte-order mark, by which Excel knows UTF-8; with semicolons where the decimal mark is a comma."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if comma else ",")
    writer.writerow(("variant", "problem", "key", "value", "unit"))
    for paper in papers:
        for number, piece in enumerate(paper.pieces, 1):
            for key, value, unit in piece.answers:
                cell = (
                    _as_text(value)
                    if isinstance(value, str)
                    else f"{value + 0.0:.10g}".replace(".", "," if comma else ".")
                )
                writer.writerow((_as_text(paper.label), number, _as_text(key), cell, unit))
    return buffer.getvalue().encode("utf-8-sig")
