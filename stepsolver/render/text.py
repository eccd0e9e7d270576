"""Plain text, for the terminal."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from stepsolver.render.page import Block
from stepsolver.render.templates import Templates
from stepsolver.render.wording import Runs, plain_text

_WIDTH = 100


def clean(runs: Runs) -> str:
    """Control characters in a user's text would drive the terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", plain_text(runs))


def _table(cells: Sequence[Sequence[Runs]]) -> list[str]:
    rows = [[clean(cell) for cell in row] for row in cells]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [
        "    " + "   ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows
    ]
    return [lines[0], "    " + "-" * (sum(widths) + 3 * len(widths) - 3), *lines[1:]]


def rows_text(rows: Iterable[Runs], indent: str = "    ") -> list[str]:
    """Rows of equations, wrapped to the terminal's width."""
    lines = []
    for row in rows:
        # Break before a sign or between two equations, never inside a term.
        guarded = re.sub(r" (?! |[+−⇒] )", "\xa0", clean(row)).replace("  \xa0", "   ")
        wrapped = textwrap.wrap(
            guarded,
            _WIDTH,
            initial_indent=indent,
            subsequent_indent=indent + "    ",
            break_long_words=False,
            break_on_hyphens=False,
        )
        lines += [line.replace("\xa0", " ") for line in wrapped]
    return lines


def to_text(title: Runs, blocks: Iterable[Block], templates: Templates) -> str:
    """The whole handout, without its figures."""
    parts = []
    for block in blocks:
        if block.kind == "table":
            parts.append((block.kind, _table(block.cells)))
        elif block.rows:
            parts.append((block.kind, rows_text(block.rows)))
        elif block.kind == "part":
            parts.append(("text", textwrap.wrap(f"{block.label} {clean(block.runs)} {clean(block.aside)}", _WIDTH)))
        elif block.kind not in ("figure", "bitmap"):
            parts.append((block.kind, textwrap.wrap(clean(block.runs), _WIDTH)))
    # A section that held only a figure goes with it.
    following = [kind for kind, _ in parts[1:]]
    parts = [part for part, after in zip_longest(parts, following) if not part[0] == after == "heading"]
    return templates.layout("text/handout.txt", title=clean(title), parts=parts)
