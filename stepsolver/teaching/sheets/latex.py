"""The LaTeX of a sheet: each problem as it stands in the three documents."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from stepsolver.render.latex import LatexWriter
from stepsolver.render.page import Block
from stepsolver.render.templates import Templates
from stepsolver.teaching.sheets.pages import KeyEntry, TheoryPages
from stepsolver.teaching.sheets.scheme import marks_text

DOCUMENTS = ("questions", "solutions", "key")
KEY_FIGURE = 215.0  # points wide


@dataclass(frozen=True)
class Source:
    """LaTeX, with the files of the figures that it includes."""

    text: str
    figures: dict[str, bytes]


def writer_for(templates: Templates, document: str) -> LatexWriter:
    return LatexWriter(templates, f"{document}-figures")


def problem_sources(pages: TheoryPages) -> dict[str, Source]:
    """One problem, for each of the documents."""
    templates = pages.wording.templates
    writers = {name: writer_for(templates, name) for name in DOCUMENTS}
    facts: dict[str, dict[str, object]] = {
        "questions": {"body": writers["questions"].body(pages.question()), "space": pages.task.space},
        "solutions": {"body": writers["solutions"].body(pages.solution(), numbered=False)},
        "key": _key_facts(writers["key"], pages.key()),
    }
    marks = marks_text(pages.task.marks, pages.style)
    sources = {}
    for name, writer in writers.items():
        heading = {"number": pages.number, "title": writer.text(pages.title), "marks": marks}
        sources[name] = Source(templates.layout(f"latex/{name}-problem.tex", **heading, **facts[name]), writer.files)
    return sources


def _key_facts(writer: LatexWriter, key: KeyEntry) -> dict[str, object]:
    images = []
    if key.figure:
        images = writer.images(key.figure, KEY_FIGURE, 200)
    return {
        "data": writer.inline(key.data),
        "lines": list(_key_lines(writer, key.answers)),
        "scheme": [(writer.inline(heading), share) for heading, share in key.scheme],
        "images": images,
    }


def _key_lines(writer: LatexWriter, blocks: Sequence[Block]) -> Iterator[dict[str, str]]:
    for block in blocks:
        for runs in block.rows or [block.runs]:
            words = {
                "label": writer.text(block.label),
                "text": writer.inline(runs),
                "marks": writer.inline(block.aside),
            }
            yield {"kind": block.kind, **words}
