"""The report that goes back to a student: the marks of each part, and each line with its verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from stepsolver.errors import ProblemError
from stepsolver.marking.marker import Marks
from stepsolver.model.style import Style
from stepsolver.render.documents import document_files
from stepsolver.render.page import Block, laid_out, table_block
from stepsolver.render.wording import Wording
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Cell, Table
from stepsolver.teaching.checking import report
from stepsolver.teaching.checking.problem_lines import Working
from stepsolver.teaching.checking.scoring import Score
from stepsolver.teaching.sheets.pages import ProblemPages, TheoryPages, label_of, plain_wording
from stepsolver.teaching.sheets.pieces import templates_in
from stepsolver.teaching.sheets.scheme import marks_text, sum_of
from stepsolver.teaching.sheets.tables import data_of


@dataclass(frozen=True)
class Format:
    """`kind` is pdf, tex, docx, html or text."""

    kind: str
    title: str
    style: Style
    templates: Path | None = None

    @property
    def wording(self) -> Wording:
        return plain_wording(self.style, templates_in(self.templates))


def _heading(pages: TheoryPages) -> Block:
    return Block("subheading", pages.wording.runs(Phrase("sheet.problem", number=pages.number, title=pages.title)))


def _scores(pages: TheoryPages, scores: Sequence[Score]) -> Block:
    rows: list[list[Cell]] = []
    for score in scores:
        answers = []
        if isinstance(pages, ProblemPages):
            labelled = ((label_of(key, pages.derivation.answers[key]), verdict) for key, verdict in score.verdicts)
            answers = [Phrase("class.answer", label=label, verdict=verdict) for label, verdict in labelled]
        marks, out_of = (marks_text(each, pages.style) for each in (score.marks, score.item.out_of))
        said = Phrase("class.answers", answers=answers, by_hand=score.marks is None)
        rows.append([score.item.label, said, Phrase("class.marks", marks=marks, out_of=out_of)])
    header = [Phrase(f"class.column_{name}") for name in ("part", "answers", "marks")]
    return table_block(Table(header, rows), pages.wording)


def by_hand(pages: TheoryPages, scores: Sequence[Score], working: Working | None) -> list[Block]:
    """A theory question, with what the student wrote."""
    lines = working.text.split("\n") if working else []
    return [_heading(pages), *pages.question(), _scores(pages, scores), *as_written(pages, lines)]


def as_written(pages: TheoryPages, lines: Sequence[str]) -> list[Block]:
    typed = [Block("text", pages.wording.runs(Phrase("marking.typed", typed=line))) for line in lines if line.strip()]
    return [Block("text", pages.wording.runs(Phrase("class.written", written=bool(typed)))), *typed]


def problem(
    pages: ProblemPages, scores: Sequence[Score], marks: Marks | None, reveal: bool, format: Format
) -> list[Block]:
    """Text has no sketch, so its statement recites the data."""
    wording = pages.wording
    question = pages.question()
    if format.kind == "text":
        asked = (block for portion in pages.portions for block in pages.asking(portion))
        question = [*pages.prose(pages.task.text), *laid_out(pages.derivation.steps[:1], wording), *asked]
        if data := [
            f"{name} = {value:g} {unit}".strip() for name, value, unit in data_of(pages.exercise.solved.reading)
        ]:
            question.insert(0, Block("text", wording.runs(Phrase("class.numbers", data=data))))
    blocks = [_heading(pages), *question, _scores(pages, scores)]
    if marks is None:
        return [*blocks, Block("text", wording.runs(Phrase("class.nothing")))]
    steps = report.marked_steps(replace(marks, unanswered=()), wording, reveal, drawn=format.kind != "text")
    return [*blocks, *laid_out([step for step in steps if step.kind != "heading"], wording)]


def files_of(
    label: str,
    identifier: str,
    stem: str,
    entries: Sequence[tuple[str, Fraction | None, Fraction]],
    blocks: Sequence[Block],
    format: Format,
) -> tuple[dict[str, bytes], list[str]]:
    """The report, and a note if it has to be a web page because a letter in it cannot be typeset."""
    wording = format.wording
    earned, possible = sum_of(each[1] for each in entries), sum_of(each[2] for each in entries if each[1] is not None)
    rest = sum_of(each[2] for each in entries) - possible
    marks, out_of, to_come = (marks_text(each, format.style) for each in (earned, possible, rest or None))
    total = Block("text", wording.runs(Phrase("class.total", marks=marks, out_of=out_of, by_hand=to_come)))
    title = wording.runs(Phrase("class.title", title=format.title, student=label, identifier=identifier))
    page = title, [total, *blocks], wording
    try:
        return document_files(format.kind, stem, *page), []
    except ProblemError as error:
        return document_files("html", stem, *page), [f"{label}: {error.cause} So this report is a web page."]
