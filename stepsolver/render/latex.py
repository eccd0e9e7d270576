"""A LaTeX document from blocks, with its figures as files beside it."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pylatex import Document, NoEscape, Tabular

from stepsolver.render.figures.compose import draw, word_image
from stepsolver.render.figures.image import Image
from stepsolver.render.latex_text import escaped
from stepsolver.render.page import Block, width_of
from stepsolver.render.plain import BREAK, width
from stepsolver.render.symbols import with_user_text
from stepsolver.render.templates import Templates
from stepsolver.render.tex import unbroken
from stepsolver.render.wording import Runs

_LINE = 88  # digits that fit across a table
_TABLE_ROWS, _WRAPPED_ROWS = 16, 5  # in one piece of a table
_BOX_ROWS, _LAST_PAGE_LINES = 14, 13


def figure_folder(name: str) -> str:
    """A name that TeX can read, whatever the problem's file is called."""
    safe = re.sub(r"[^A-Za-z0-9-]+", "-", name).strip("-")[:60]
    if safe != name:
        safe += "-" + hashlib.sha256(name.encode("utf-8", "replace")).hexdigest()[:6]
    return f"{safe}-figures".lstrip("-")


@dataclass
class LatexWriter:
    """`files` gathers the figures by their paths. A figure that occurs twice is stored once."""

    templates: Templates
    folder: str
    files: dict[str, bytes] = field(default_factory=dict)

    def store(self, image: Image) -> str:
        """Keep the image, and give its path."""
        path = f"{self.folder}/{image.fingerprint()}.pdf"
        if path not in self.files:
            self.files[path] = image.save("pdf")
        return path

    def text(self, text: str) -> str:
        """A user's text, escaped."""
        return escaped(text, lambda word: rf"\drawnword{{{self.store(word_image(word))}}}")

    def inline(self, runs: Runs) -> str:
        """One line of text and mathematics."""

        def math(tex: str) -> str:
            return "$" + with_user_text(unbroken(tex), lambda name: rf"\text{{{self.text(name)}}}").strip() + "$"

        writers: dict[str, Callable[[str], str]] = {"math": math, "text": self.text, "gap": lambda _: r"\gap "}
        return "".join(writers[run.kind](run.content) for run in runs).replace("$$", "${}$")

    def images(self, block: Block, widest: float = 450.0, tallest: float = 600.0) -> list[tuple[str, str, float]]:
        """The path, the width and the height in points of each image of a figure."""
        assert block.figure is not None and block.wording is not None
        sized = [
            (image, min(1, widest / image.width, tallest / image.height)) for image in draw(block.figure, block.wording)
        ]
        return [(self.store(image), f"{image.width * scale:.1f}", image.height * scale) for image, scale in sized]

    def tables(self, block: Block) -> Iterator[str]:
        """A long table in pieces, so that pages can break and one run of TeX is enough."""
        header, *rows = block.cells
        columns = _columns(list(zip(*block.cells, strict=True)))
        size = _WRAPPED_ROWS if "p{" in columns else _TABLE_ROWS
        pieces = [rows[start : start + size] for start in range(0, len(rows), size)]
        if len(pieces) > 1 and len(pieces[-1]) < 3:
            pieces[-2:] = [pieces[-2] + pieces[-1]]
        for piece in pieces:
            table = Tabular(columns, width=len(header))
            for row in (header, *piece):
                if row is header or row is piece[0] or (block.has_footer and row is rows[-1]):
                    table.add_hline()
                table.add_row([NoEscape(rf"\cell{{{self.inline(cell)}}}") for cell in row])
            table.add_hline()
            yield str(table.dumps())

    def body(self, blocks: Sequence[Block], numbered: bool = True) -> str:
        facts = {"numbered": numbered, "box_rows": _BOX_ROWS, "kept": _start_of_last_page(blocks)}
        return self.templates.layout("latex/blocks.tex", blocks=blocks, tex=self, **facts)

    def document(self, layout: str, paper: str, **facts: Any) -> str:
        """The template `layout`, under the preamble."""
        document = Document(document_options=[f"{paper}paper", "11pt"], textcomp=False, page_numbers=False, indent=None)
        document.preamble.append(NoEscape(self.templates.layout("latex/preamble.tex")))
        document.append(NoEscape(self.templates.layout(layout, tex=self, **facts)))
        return str(document.dumps()) + "\n"


def _lines_in(block: Block) -> int:
    if block.figure:
        return 6 * len(block.figure.panels)
    return len(block.rows or block.cells) or 1


def _start_of_last_page(blocks: Sequence[Block]) -> int:
    """The blocks from this one on fill about a third of a page."""
    lines = 0
    for place in reversed(range(len(blocks))):
        lines += _lines_in(blocks[place])
        if lines >= _LAST_PAGE_LINES:
            return place
    return len(blocks)


def _columns(columns: Sequence[Sequence[Runs]]) -> str:
    """Natural columns if they fit; otherwise the widest share what is left, and wrap as far as they can."""
    widths = [max(map(width_of, column)) for column in columns]
    room = _LINE - 2.2 * len(widths)
    if sum(widths) <= room:
        return "l" + "c" * (len(widths) - 1)
    cap = max(widths)
    while sum(min(each, cap) for each in widths) > room:
        cap -= 0.5
    wrapped = [max(cap, 1.25 * _widest_piece(column)) for column in columns]
    return "".join(map(_column, widths, wrapped))


def _column(natural: float, wrapped: float) -> str:
    if natural > wrapped:
        return r">{\raggedright\arraybackslash}p{" + f"{wrapped * 5:.0f}pt}}"
    return "l"


def _widest_piece(column: Sequence[Runs]) -> float:
    formulas = (run.content for cell in column for run in cell if run.kind == "math")
    return max((width(piece) for formula in formulas for piece in formula.split(BREAK)), default=0)


def to_latex(
    title: Runs, blocks: Sequence[Block], templates: Templates, name: str, paper: str
) -> tuple[str, dict[str, bytes]]:
    """The source of a handout, and its figures by their paths."""
    writer = LatexWriter(templates, figure_folder(name))
    source = writer.document("latex/handout.tex", paper, title=writer.inline(title), body=writer.body(blocks))
    return source, writer.files
