"""From a sheet to all of its files. Nothing is written until everything is made."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from stepsolver.errors import OutputError
from stepsolver.render import docx
from stepsolver.render.files import write_all
from stepsolver.render.pdf import typeset
from stepsolver.render.templates import Templates
from stepsolver.teaching.file_names import file_names
from stepsolver.teaching.parallel import Crew
from stepsolver.teaching.sheets import quiz
from stepsolver.teaching.sheets.binder import Binder
from stepsolver.teaching.sheets.latex import DOCUMENTS, Source
from stepsolver.teaching.sheets.model import Sheet
from stepsolver.teaching.sheets.order import Order
from stepsolver.teaching.sheets.pieces import platform
from stepsolver.teaching.sheets.tables import as_csv
from stepsolver.teaching.sheets.variants import Paper

_OUTPUTS = ("moodle.xml", "qti.zip", "papers/*", *(f"{name}.{end}" for name in DOCUMENTS for end in ("pdf", "docx")))


def write_sheet(sheet: Sheet, order: Order, papers: Sequence[Paper], crew: Crew) -> tuple[list[Path], list[str]]:
    """Returns the paths worth naming, and warnings."""
    binder = Binder(sheet, order.style_of(sheet), Templates(order.templates, sheet.folder), len(papers) > 1)
    inputs, sources = [*sheet.inputs, *order.inputs], dict[str, bytes]()
    made: dict[str, bytes] = {}
    if order.format == "docx":
        made = _word_documents(binder, papers, crew)
    else:
        sources = binder.files(papers)
    if order.format == "pdf":
        try:
            made = _typeset_all(binder, papers, crew)
        except OutputError as error:
            # Beside the earlier outputs, not over them: their PDFs must go on matching their sources.
            write_all(order.out / "failed", sources, inputs)
            raise OutputError(error.cause, error.mend, str(order.out / "failed")) from None
    made |= _tables(papers, binder.style.decimal == "comma")
    for name in order.exports:
        groups = quiz.groups([[piece.questions[name] for piece in paper.pieces] for paper in papers])
        made[platform(name).FILE] = platform(name).package(sheet.title or sheet.file.name, groups)
    write_all(order.out, sources | made, inputs, run="sheet")
    names = [name.partition("/")[0] for name in made]
    if order.format == "tex":
        names = [f"{name}.tex" for name in DOCUMENTS] + names
    return [order.out / name for name in dict.fromkeys(names)], [*binder.warnings, *_left_over(order.out, made)]


def _left_over(folder: Path, made: dict[str, bytes]) -> Iterator[str]:
    """What looks like an output, but is not on the list of the last run or has been changed since."""
    found = [path.relative_to(folder).as_posix() for pattern in _OUTPUTS for path in sorted(folder.glob(pattern))]
    if others := [name for name in found if name not in made]:
        listed = ", ".join(others[:3]) + ", ..." * (len(others) > 3)
        yield f"{folder} also holds {listed}, which this run did not write. They may belong to other numbers."


def _tables(papers: Sequence[Paper], comma: bool) -> dict[str, bytes]:
    pieces = [(paper, number, piece) for paper in papers for number, piece in enumerate(paper.pieces, 1)]
    answers = ((paper.label, number, *entry) for paper, number, piece in pieces for entry in piece.answers)
    data = ((paper.label, *paper.owner, number, *entry) for paper, number, piece in pieces for entry in piece.data)
    return {
        "answers.csv": as_csv(("variant", "problem", "key", "value", "unit"), answers, comma),
        "variants.csv": as_csv(("variant", "id", "name", "problem", "symbol", "value", "unit"), data, comma),
    }


def _own_papers(papers: Sequence[Paper], ending: str) -> dict[str, Paper]:
    """Named papers are also files of their own."""
    named = [paper for paper in papers if paper.student]
    names = file_names(paper.label for paper in named)
    return {f"papers/{name}.{ending}": paper for name, paper in zip(names, named, strict=True)}


def _word_documents(binder: Binder, papers: Sequence[Paper], crew: Crew) -> dict[str, bytes]:
    trees = {f"{name}.docx": binder.nodes(name, papers) for name in DOCUMENTS}
    trees |= {name: binder.nodes("questions", [paper]) for name, paper in _own_papers(papers, "docx").items()}
    convert = partial(docx.document, templates=binder.templates, paper=binder.style.paper)
    return dict(zip(trees, crew.in_threads("Converting", convert, list(trees.values())), strict=True))


def _joined(pdfs: Sequence[bytes]) -> bytes:
    if len(pdfs) == 1:
        return pdfs[0]
    from pypdf import PdfWriter

    writer, buffer = PdfWriter(), io.BytesIO()
    for pdf in pdfs:
        writer.append(io.BytesIO(pdf), import_outline=False)
    writer.write(buffer)
    return buffer.getvalue()


def _typeset_all(binder: Binder, papers: Sequence[Paper], crew: Crew) -> dict[str, bytes]:
    def pdf_of(run: tuple[str, Source]) -> bytes:
        return typeset(run[1].text, run[1].figures, binder.templates).pdf

    runs = [(f"{name}.pdf", source) for name in DOCUMENTS for source in binder.batches(name, papers)]
    single = replace(binder, sheet=replace(binder.sheet, duplex=False))
    runs += [(name, single.source("questions", [paper])) for name, paper in _own_papers(papers, "pdf").items()]
    parts: dict[str, list[bytes]] = {}
    for (name, _), pdf in zip(runs, crew.in_threads("Typesetting", pdf_of, runs), strict=True):
        parts.setdefault(name, []).append(pdf)
    return dict(zip(parts, crew.each(_joined, list(parts.values())), strict=True))
