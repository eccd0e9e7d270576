"""From a sheet to all of its files, on all cores. Nothing is written until everything is made."""

from __future__ import annotations

import io
import multiprocessing
import signal
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from stepsolver.errors import OutputError
from stepsolver.problems.reading import Options
from stepsolver.reading import document
from stepsolver.reading.style import read_style
from stepsolver.render.files import write_all
from stepsolver.render.pdf import typeset
from stepsolver.teaching.sheets import moodle
from stepsolver.teaching.sheets.binder import Binder
from stepsolver.teaching.sheets.documents import answers_csv, file_names
from stepsolver.teaching.sheets.latex import DOCUMENTS, Source
from stepsolver.teaching.sheets.pieces import Job, Piece, make_piece, templates_in
from stepsolver.teaching.sheets.reading import Sheet
from stepsolver.teaching.sheets.roster import Student
from stepsolver.teaching.sheets.variants import Paper, Pool, named_papers, numbered_papers

Progress = Callable[[str, int, int], None]  # stage, newly planned, newly done


@dataclass(frozen=True)
class Order:
    out: Path
    variants: int | None = None
    students: Sequence[Student] = ()
    seed: str | None = None
    moodle: bool = False
    pdf: bool = True
    jobs: int = 1
    methods: tuple[str, ...] = ()
    style: Mapping[str, Any] = field(default_factory=dict)
    templates: Path | None = None
    inputs: Sequence[Path] = ()


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def workers(count: int) -> Iterator[Any]:
    """Ctrl-C reaches only the parent, which then ends the workers."""
    if count < 2:
        yield None
        return
    with multiprocessing.Pool(count, _ignore_interrupts) as pool:
        yield pool


def make_papers(
    sheet: Sheet, order: Order, pool: Any = None, progress: Progress = lambda *_: None
) -> tuple[list[Paper], list[str]]:
    """The papers, and warnings."""

    def run(jobs: Sequence[Job]) -> Iterator[Piece]:
        progress("Solving", len(jobs), 0)
        pieces = pool.imap(make_piece, jobs) if pool else map(make_piece, jobs)
        for piece in pieces:
            progress("Solving", 0, 1)
            yield piece

    seed = sheet.seed if order.seed is None else order.seed
    pools = []
    for number, task in enumerate(sheet.tasks, 1):
        options = Options(order.methods or task.methods, order.style, sheet.style)
        pools.append(Pool(Job(number, task, options, order.templates, order.moodle), seed, run))
    if order.students:
        papers, warnings = named_papers(pools, order.students)
    else:
        papers, warnings = numbered_papers(pools, order.variants or sheet.variants, seed), []
    return papers, [*sheet.file.warnings, *warnings, *(warning for each in pools for warning in each.warnings())]


def _joined(pdfs: Sequence[bytes]) -> bytes:
    if len(pdfs) == 1:
        return pdfs[0]
    from pypdf import PdfWriter

    writer, buffer = PdfWriter(), io.BytesIO()
    for pdf in pdfs:
        writer.append(io.BytesIO(pdf), import_outline=False)
    writer.write(buffer)
    return buffer.getvalue()


def write_sheet(
    sheet: Sheet, order: Order, papers: Sequence[Paper], pool: Any = None, progress: Progress = lambda *_: None
) -> list[Path]:
    """Returns the paths worth naming."""
    style = read_style(document.from_mapping(order.style, "the options"), sheet.style)
    binder = Binder(sheet, style, templates_in(order.templates), len(papers) > 1)
    files = binder.files(papers)
    inputs = [*sheet.inputs, *order.inputs]
    made: dict[str, bytes] = {}
    try:
        if order.pdf:
            made = _typeset_all(binder, papers, order, pool, progress)
    except OutputError as error:
        # Beside the earlier outputs, not over them: their PDFs must go on matching their sources.
        write_all(order.out / "failed", files, inputs)
        raise OutputError(error.cause, error.mend, str(order.out / "failed")) from None
    made["answers.csv"] = answers_csv(papers, style.decimal == "comma")
    if order.moodle:
        made["moodle.xml"] = moodle.quiz(sheet.title or sheet.file.name, _distinct_questions(papers))
    write_all(order.out, files | made, inputs)
    names = [name.partition("/")[0] for name in made]
    if not order.pdf:
        names = [f"{name}.tex" for name in DOCUMENTS] + names
    return [order.out / name for name in dict.fromkeys(names)]


def _distinct_questions(papers: Sequence[Paper]) -> list[list[tuple[str, moodle.Cloze]]]:
    """For each problem its different variants, each under the label of the first paper that has it."""
    columns = zip(*([(paper.label, piece.cloze) for piece in paper.pieces] for paper in papers), strict=True)
    problems = []
    for column in columns:
        distinct = {id(cloze): (label, cloze) for label, cloze in reversed(column) if cloze}
        problems.append(list(reversed(distinct.values())))
    return problems


def _typeset_all(
    binder: Binder, papers: Sequence[Paper], order: Order, pool: Any, progress: Progress
) -> dict[str, bytes]:
    runs: list[tuple[str, Source]] = [
        (f"{name}.pdf", source) for name in DOCUMENTS for source in binder.batches(name, papers)
    ]
    if order.students:
        single = replace(binder, sheet=replace(binder.sheet, duplex=False))
        runs += [
            (f"papers/{name}", single.source("questions", [paper]))
            for name, paper in zip(file_names(papers), papers, strict=True)
        ]
    progress("Typesetting", len(runs), 0)
    parts: dict[str, list[bytes]] = {}
    threads = ThreadPoolExecutor(order.jobs)
    try:
        results = threads.map(lambda run: typeset(run[1].text, run[1].figures, binder.templates).pdf, runs)
        for (name, _), pdf in zip(runs, results, strict=True):
            parts.setdefault(name, []).append(pdf)
            progress("Typesetting", 0, 1)
    finally:
        threads.shutdown(cancel_futures=True)
    joined = pool.map(_joined, parts.values(), 1) if pool else map(_joined, parts.values())
    return dict(zip(parts, joined, strict=True))
