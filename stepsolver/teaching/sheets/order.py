"""What is wanted of a sheet, and the papers that this gives."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from stepsolver.model.style import Style
from stepsolver.problems.reading import Options
from stepsolver.reading import document
from stepsolver.reading.style import read_style
from stepsolver.teaching.parallel import Crew
from stepsolver.teaching.sheets.model import Sheet
from stepsolver.teaching.sheets.pieces import Job, Piece, make_piece
from stepsolver.teaching.sheets.roster import Student
from stepsolver.teaching.sheets.variants import Paper, Pool, named_papers, numbered_papers


@dataclass(frozen=True)
class Order:
    """`format` is "pdf", "tex" or "docx"; with None the numbers are drawn and nothing is written."""

    out: Path = Path()
    variants: int | None = None
    students: Sequence[Student] = ()
    seed: str | None = None
    exports: tuple[str, ...] = ()
    format: str | None = None
    methods: tuple[str, ...] = ()
    style: Mapping[str, Any] = field(default_factory=dict)
    templates: Path | None = None
    inputs: Sequence[Path] = ()

    def style_of(self, sheet: Sheet) -> Style:
        return read_style(document.from_mapping(self.style, "the options"), sheet.style)

    def seed_of(self, sheet: Sheet) -> str:
        if self.seed is None:
            return sheet.seed
        return self.seed


def pools_of(sheet: Sheet, order: Order, crew: Crew) -> list[Pool]:
    """For each problem, its sets of numbers."""

    def run(jobs: Sequence[Job]) -> Iterator[Piece]:
        return crew.counted("Solving", crew.each(make_piece, jobs), len(jobs))

    source = "tex" if order.format == "pdf" else order.format
    pools = []
    for number, task in enumerate(sheet.tasks, 1):
        options = Options(order.methods or task.methods, order.style, sheet.style)
        pools.append(
            Pool(Job(number, task, options, order.templates, source, order.exports), order.seed_of(sheet), run)
        )
    return pools


def make_papers(sheet: Sheet, order: Order, crew: Crew) -> tuple[list[Paper], list[str]]:
    """The papers, and warnings."""
    pools = pools_of(sheet, order, crew)
    if order.students:
        papers, warnings = named_papers(pools, order.students)
    else:
        papers, warnings = numbered_papers(pools, order.variants or sheet.variants, order.seed_of(sheet)), []
    return papers, [*sheet.file.warnings, *warnings, *(warning for each in pools for warning in each.warnings())]
