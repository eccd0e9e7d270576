"""Where the blocks stand on a printed page: what is beside a figure, and what stays with the answers.

Heights are estimates, in points. TeX knows the room that is left on a page, and makes the last choice.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from stepsolver.render.page import Block, width_of
from stepsolver.render.plain import BREAK, width
from stepsolver.render.wording import Runs

_TEXT_WIDTH, _DIGIT, _INDENT, _GUTTER = 488.0, 5.475, 14.0, 12.0
_LINE, _LINE_OF_FRACTIONS, _HEADING, _FRAME = 15.0, 27.0, 32.0, 20.0
_WIDEST_BESIDE, _NARROWEST_CAPTION = 240.0, 120.0
_GENEROUS = 1.2  # a line too many beside a figure does no harm, but one too few leaves a hole
_WITH_THE_ANSWERS = 3 * _LINE  # of the working, so that the box never stands alone on a page


class Picture(NamedTuple):
    path: str
    width: str
    height: float


@dataclass
class Placed:
    """A block, and how it is tied to its neighbours."""

    block: Block
    pictures: list[Picture] = field(default_factory=list)
    heading: Block | None = None  # of a figure that is a section by itself
    column: float = 0.0  # the width of the figure that it stands beside, or that it is
    opens_column: bool = False
    closes_column: bool = False
    held: bool = False  # on one page with what follows
    below: float = 0.0  # the height of all that follows

    @property
    def height(self) -> float:
        block = self.block
        if block.kind in ("heading", "subheading"):
            return _HEADING
        if block.figure and self.column:
            return 0.0
        if block.figure:
            return sum(picture.height for picture in self.pictures) + _LINE
        if block.bitmap:
            return block.bitmap.height + _LINE
        if block.cells:
            return sum(max(_height(cell, _TEXT_WIDTH) for cell in row) for row in block.cells) + _FRAME
        lines = sum(_height(row, _TEXT_WIDTH - self.column) for row in block.rows or [block.runs])
        return lines + _FRAME * (block.kind == "summary")


def _height(runs: Runs, room: float) -> float:
    lines = math.ceil(width_of(runs) * _DIGIT / (room - _INDENT))
    if any(r"\frac" in run.content or r"\int" in run.content for run in runs):
        return lines * _LINE_OF_FRACTIONS
    return lines * _LINE


def _fits(runs: Runs, room: float) -> bool:
    """No formula takes more than three lines, and every term fits on one."""
    digits = (room - 2 * _INDENT) / _DIGIT
    formulas = [run.content for run in runs if run.kind == "math"]
    terms = [term for formula in formulas for term in formula.split(BREAK)]
    return all(width(formula) < 2.3 * digits for formula in formulas) and all(width(term) < digits for term in terms)


def _set_beside(placed: list[Placed], at: int) -> None:
    """Narrow the sentence of the figure `at`, and the lines after it until they are as tall as the figure."""
    figure = placed[at]
    column, to_fill = float(figure.pictures[0].width), figure.pictures[0].height
    if len(figure.pictures) > 1 or column > _WIDEST_BESIDE:
        return
    if figure.block.runs:
        column = max(column, _NARROWEST_CAPTION)
        to_fill += 0.8 * _height(figure.block.runs, column + _INDENT)
    room = _TEXT_WIDTH - column - _GUTTER
    first = last = at
    if not figure.block.opens:
        first = at - 1
        to_fill -= _height(placed[first].block.runs, _GENEROUS * room)
    if first and placed[first - 1].block.kind == "subheading":
        first -= 1
        to_fill -= _LINE
    whole, taken = to_fill, 0
    for place in range(at + 1, len(placed)):
        block = placed[place].block
        if block.kind not in ("text", "rows") or to_fill < _LINE / 2 or _introduces_a_figure(placed, place):
            break
        lines, taken = block.rows or [block.runs], 0
        while taken < len(lines) and to_fill >= _LINE / 2 and _fits(lines[taken], room):
            to_fill -= _height(lines[taken], _GENEROUS * room)
            taken += 1
        if taken:
            last = place
        if taken < len(lines):
            if to_fill > max(whole / 2, 3 * _LINE):
                return  # a long line would leave a hole beside the figure
            if taken:
                placed[place : place + 1] = [
                    Placed(replace(block, rows=rows)) for rows in (lines[:taken], lines[taken:])
                ]
            break
    if last == at and figure.block.opens:
        return
    for each in placed[first : last + 1]:
        each.column = column
    placed[first].opens_column = placed[last].closes_column = True


def _introduces_a_figure(placed: Sequence[Placed], place: int) -> bool:
    following = [each.block for each in placed[place + 1 : place + 2]]
    return placed[place].block.kind == "text" and any(
        (block.figure or block.cells) and not block.opens for block in following
    )


def _hold_the_end(placed: list[Placed]) -> None:
    """Tie the last lines of the working to the answers."""
    if not placed or placed[-1].block.kind != "summary":
        return
    wanted = _WITH_THE_ANSWERS
    for each in reversed(placed[:-1]):
        each.held = True
        if each.block.kind not in ("heading", "subheading"):
            wanted -= each.height
        if wanted <= 0 or each.column:
            return


def _with_headings_on_figures(placed: list[Placed]) -> list[Placed]:
    """A heading with only a figure under it goes wherever the figure goes."""
    kept: list[Placed] = []
    for each, following in zip(placed, [*placed[1:], None], strict=False):
        ends_section = following is None or following.block.kind == "heading"
        if each.pictures and ends_section and kept and kept[-1].block.kind == "heading":
            each.heading = kept.pop().block
        kept.append(each)
    return kept


def place_blocks(
    blocks: Sequence[Block], pictures_of: Callable[[Block], Sequence[tuple[str, str, float]]]
) -> list[Placed]:
    """The blocks in their order. `pictures_of` draws a figure."""
    placed = [Placed(block) for block in blocks]
    for each in placed:
        if each.block.figure:
            each.pictures = [Picture(*picture) for picture in pictures_of(each.block)]
    for at in reversed(range(len(placed))):
        if placed[at].block.beside and placed[at].pictures:
            _set_beside(placed, at)
    _hold_the_end(placed)
    below = 0.0
    for each in reversed(placed):
        each.below = below
        below += each.height
    return _with_headings_on_figures(placed)
