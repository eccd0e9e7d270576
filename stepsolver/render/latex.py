"""A LaTeX document from blocks, with its figures as files beside it."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from pylatex import Document, NoEscape, Tabular

from stepsolver.render.bitmap import Bitmap
from stepsolver.render.figures import formats
from stepsolver.render.figures.compose import draw, word_image
from stepsolver.render.figures.image import Image
from stepsolver.render.latex_text import escaped
from stepsolver.render.page import Block, width_of
from stepsolver.render.placing import place_blocks
from stepsolver.render.plain import BREAK, width
from stepsolver.render.symbols import with_user_text
from stepsolver.render.templates import Templates
from stepsolver.render.tex import unbroken
from stepsolver.render.wording import Runs

_LINE, _LINE_OF_SMALL_TYPE = 92, 104  # digits that fit across a table, and across one in footnote size
_BETWEEN_COLUMNS = 2.2
_TABLE_ROWS, _WRAPPED_ROWS = 22, 8  # in one piece of a table
_BOX_ROWS = 14

_INCLUDED = re.compile(r"(?P<command>\\includegraphics(?:\[[^\]]*\])?)\{(?P<name>[^{}#]+)\}")

Column = Sequence[Runs]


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
    strips: dict[str, str] = field(default_factory=dict)  # by path: where a page may break inside an image

    def store(self, image: Image) -> str:
        """Keep the image, and give its path."""
        path = f"{self.folder}/{image.fingerprint()}.pdf"
        if path not in self.files:
            self.files[path] = formats.pdf(image)
            self.strips[path] = _strips(image)
        return path

    def store_bitmap(self, bitmap: Bitmap) -> str:
        path = f"{self.folder}/{bitmap.name}"
        self.files[path] = bitmap.data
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

    def images(self, block: Block, widest: float = 476.0, tallest: float = 600.0) -> list[tuple[str, str, float]]:
        """The path, the width and the height in points of each image of a figure."""
        assert block.figure is not None and block.wording is not None
        sized = [
            (image, min(1, widest / image.width, tallest / image.height)) for image in draw(block.figure, block.wording)
        ]
        return [(self.store(image), f"{image.width * scale:.1f}", image.height * scale) for image, scale in sized]

    def tables(self, block: Block) -> Iterator[str]:
        """A very long or wide table in pieces, so that none is scaled and one run of TeX is enough."""
        for part in _side_by_side(list(zip(*block.cells, strict=True))):
            header, *rows = zip(*part, strict=True)
            columns = _columns(part)
            size = _WRAPPED_ROWS if "p{" in columns else _TABLE_ROWS
            pieces = [rows[start : start + size] for start in range(0, len(rows), size)]
            if len(pieces) > 1 and len(pieces[-1]) < 3:
                pieces[-2:] = [pieces[-2] + pieces[-1]]
            for piece in pieces:
                yield self._tabular(columns, [header, *piece], block.has_footer and piece is pieces[-1])

    def _tabular(self, columns: str, rows: Sequence[Sequence[Runs]], has_footer: bool) -> str:
        table = Tabular(columns, width=len(rows[0]))
        for place, row in enumerate(rows):
            if place == 1:
                table.append(NoEscape(r"\hline\belowheader"))
            elif place == 0 or (has_footer and row is rows[-1]):
                table.add_hline()
            table.add_row([NoEscape(rf"\cell{{{self.inline(cell)}}}") for cell in row])
        table.add_hline()
        return str(table.dumps())

    def body(self, blocks: Sequence[Block], numbered: bool = True) -> str:
        """A `numbered` handout has sections; a problem of a sheet has small headings."""
        placed = place_blocks(blocks, self.images)
        return self.templates.layout("latex/blocks.tex", placed=placed, tex=self, numbered=numbered, box_rows=_BOX_ROWS)

    def document(self, layout: str, paper: str, **facts: Any) -> str:
        """The template `layout`, under the preamble."""
        document = Document(document_options=[f"{paper}paper", "11pt"], textcomp=False, page_numbers=True, indent=None)
        document.preamble.append(NoEscape(self.templates.layout("latex/preamble.tex")))
        document.append(NoEscape(self.templates.layout(layout, tex=self, **facts)))
        return _INCLUDED.sub(self._with_own_image, str(document.dumps())) + "\n"

    def _with_own_image(self, included: re.Match[str]) -> str:
        """An image that a course's template names goes among the figures, since TeX runs in a folder of its own."""
        if included["name"] in self.files or (path := self.templates.image(included["name"])) is None:
            return included[0]
        content = path.read_bytes()
        suffix = path.suffix.lower().replace("jpeg", "jpg")
        stored = f"{self.folder}/{hashlib.sha256(content).hexdigest()[:12]}{suffix}"
        self.files[stored] = content
        return f"{included['command']}{{{stored}}}"


def _strips(image: Image) -> str:
    """For panels that stand under each other, from the top: what to trim below and above each, as below/above."""
    spans = sorted(
        (canvas.bounds().low.imag + shift.imag, canvas.bounds().high.imag + shift.imag)
        for canvas, shift in image.canvases
    )
    cuts = [(top + bottom) / 2 for (_, top), (bottom, _) in pairwise(spans) if top < bottom + 4]
    if not cuts or len(cuts) < len(spans) - 1:
        return ""
    edges = [image.height, *reversed(cuts), 0.0]
    return ",".join(f"{low:.1f}/{image.height - high:.1f}" for high, low in pairwise(edges))


def _side_by_side(columns: Sequence[Column]) -> list[list[Column]]:
    """As many columns as fit across the page, wrapped if need be. Each further part repeats the first column."""
    parts = [list(columns[:2])]
    for column in columns[2:]:
        if sum(_narrowest(each) + _BETWEEN_COLUMNS for each in (*parts[-1], column)) > _LINE_OF_SMALL_TYPE:
            parts.append([columns[0]])
        parts[-1].append(column)
    return parts


def _narrowest(column: Column) -> float:
    return min(max(map(width_of, column)), max(1.1 * _widest_piece(column), 8))


def _columns(columns: Sequence[Column]) -> str:
    """Natural columns if they fit; otherwise the widest share what is left, and wrap as far as they can."""
    widths = [max(map(width_of, column)) for column in columns]
    between = _BETWEEN_COLUMNS * len(widths)
    if sum(widths) + between <= _LINE_OF_SMALL_TYPE:
        return "l" + "c" * (len(widths) - 1)
    narrowest, cap = list(map(_narrowest, columns)), max(widths)
    wrapped = widths
    while cap > 0 and sum(wrapped) + between > _LINE:
        cap -= 0.5
        wrapped = [min(natural, max(cap, least)) for natural, least in zip(widths, narrowest, strict=True)]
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
