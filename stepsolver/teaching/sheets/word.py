"""A sheet's documents for Word."""

from __future__ import annotations

from collections.abc import Sequence

from stepsolver.render import docx
from stepsolver.render.docx import Node, inlines, nodes_of, styled, with_tab
from stepsolver.render.page import Block
from stepsolver.render.wording import Run, Wording
from stepsolver.steps.phrases import Phrase
from stepsolver.teaching.sheets.latex import KEY_FIGURE
from stepsolver.teaching.sheets.model import Sheet
from stepsolver.teaching.sheets.pages import KeyEntry, TheoryPages
from stepsolver.teaching.sheets.scheme import marks_text


def problem_nodes(pages: TheoryPages) -> dict[str, list[Node]]:
    """One problem, for each of the documents."""
    title = pages.wording.runs(Phrase("sheet.problem", number=pages.number, title=pages.title))
    heading = docx.heading(1, with_tab(inlines(title), inlines(pages.marks(pages.task.marks))))
    room = [docx.blank_space(pages.task.space)] if pages.task.space else []
    return {
        "questions": [heading, *nodes_of(pages.question(), level=2), *room],
        "solutions": [heading, *nodes_of(pages.solution(), level=2)],
        "key": [heading, *_key_nodes(pages.key())],
    }


def _key_nodes(key: KeyEntry) -> list[Node]:
    nodes = nodes_of([Block("text", key.data), *key.answers])
    for heading, share in key.scheme:
        nodes.append(styled("Scheme", with_tab(inlines(heading), inlines([Run("text", share or "")]))))
    if key.figure:
        nodes += nodes_of([key.figure], widest=1.2 * KEY_FIGURE)
    return nodes


def paper_heading(sheet: Sheet, document: str, who: dict[str, str], wording: Wording) -> list[Node]:
    """`who` holds the paper's variant, student and identifier."""

    def words(key: str, **facts: object) -> list[Node]:
        return inlines(wording.runs(Phrase(f"sheet.{key}", **who, **facts)))

    nodes = [styled("Running", with_tab(inlines([Run("text", sheet.course)]), words("who")))]
    if sheet.logo:
        nodes.append(styled("Running", docx.picture(sheet.logo)))
    nodes.append(styled("Title", words("title", title=sheet.title, document=document)))
    total = marks_text(sheet.marks, wording.problem.style)
    if sheet.date or total:
        nodes.append(styled("Body Text", words("date", date=sheet.date, total=total)))
    if document == "questions":
        nodes.append(styled("Body Text", words("name")))
        if sheet.instructions:
            nodes.append(styled("Instructions", inlines([Run("text", sheet.instructions)])))
    return nodes


def one_after_another(papers: Sequence[Sequence[Node]]) -> list[Node]:
    """Each paper on a new page."""
    nodes = list(papers[0])
    for paper in papers[1:]:
        nodes += [docx.page_break(), *paper]
    return nodes
