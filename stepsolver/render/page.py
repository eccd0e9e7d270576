"""A derivation laid out as blocks that every format can write: headings, sentences, rows, tables, figures."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from stepsolver.render.plain import BREAK, width
from stepsolver.render.symbols import unit_tex
from stepsolver.render.wording import Run, Runs, Wording
from stepsolver.steps.formula import Number
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import Cell, Equation, Step, Table

_ARROWS = {"right": "rightarrow leftarrow", "up": "uparrow downarrow", "ccw": "circlearrowleft circlearrowright"}
_OPPOSITES = {"left": "right", "down": "up", "cw": "ccw"}
_SUMMARY_WIDTH = 78
GAP = Run("gap")


@dataclass
class Block:
    """`kind`: heading, subheading, text, rows, summary, table (its header first) or figure."""

    kind: str
    runs: Runs = field(default_factory=list)
    rows: list[Runs] = field(default_factory=list)
    cells: list[list[Runs]] = field(default_factory=list)
    has_footer: bool = False
    figure: Figure | None = None
    wording: Wording | None = None
    opens: bool = False  # the first block of a step


def equation_tex(line: Equation, wording: Wording) -> str:
    """The sides with the unit. A side that would print just like the one before it is left out."""
    wording = wording.within(line.units, wording.printer.data)
    printed = [wording.math(side) for side in line.written]
    # 2·EI/L and 2EI/L are one step, not two.
    texts = list({re.sub(r"\\cdot(?= *[^\d\s])|\\,|[\s\x1f]", "", text): text for text in printed}.values())
    last = line.written[-1]
    texts += texts if line.check and len(texts) == 1 else []
    if line.dimension is not None and isinstance(last, Number) and last.value and not last.value.symbols:
        factor, unit = wording.units.printed(line.dimension)
        own = unit_tex(wording.units.name(line.dimension))
        shown = wording.printer.value(last.value * factor, decimal=True) + unit_tex(unit)
        if factor == 1:
            texts[-1] += own
        elif len(line.formulas) > 1:
            texts[-1:] = [texts[-1] + own, shown]
        else:
            texts[-1] = shown
    return f" {BREAK}= ".join(texts)


def _sense(line: Equation, wording: Wording) -> Runs:
    sign = (
        wording.problem.assumptions.sign(line.result)
        if line.sense and line.formulas and _is_settled(line, wording)
        else None
    )
    if not sign or line.sense is None or line.sense == "sagging":
        return []
    if line.sense == "tension":
        return [Run("text", "\xa0"), *wording.runs(Phrase("truss.note", sign=sign))]
    arrows = _ARROWS[_OPPOSITES.get(line.sense, line.sense)].split()
    arrow = arrows[(sign < 0) != (line.sense in _OPPOSITES)]
    return [Run("math", rf"\;(\{arrow})")]


def _is_settled(line: Equation, wording: Wording) -> bool:
    return line.result.symbols <= set(wording.problem.assumptions.symbols)


def equation_runs(line: Equation, wording: Wording) -> Runs:
    runs = [*wording.runs(line.lead), Run("text", ":"), GAP] if line.lead else []
    tex = (r"\Rightarrow \;\; " if line.link == "then" else "") + equation_tex(line, wording)
    sense = _sense(line, wording)
    if sense and sense[0].kind == "math":
        tex, sense = tex + sense[0].content, []
    runs += [Run("math", tex + (r"\;\checkmark" if line.check else "")), *sense]
    return [*runs, Run("text", "\xa0"), *wording.runs(line.note)] if line.note else runs


def _add_rows(rows: list[Runs], lines: Iterable[Equation], wording: Wording) -> None:
    for line in lines:
        runs = equation_runs(line, wording)
        if line.link == "row" or not rows:
            rows.append(runs)
        else:
            rows[-1] += [GAP, *runs]


def _cell(cell: Cell, wording: Wording) -> Runs:
    return equation_runs(cell, wording) if isinstance(cell, Equation) else wording.runs(cell)


def table_block(table: Table, wording: Wording) -> Block:
    rows = [table.header, *table.rows, *([table.footer] if table.footer else [])]
    return Block("table", cells=[[_cell(cell, wording) for cell in row] for row in rows], has_footer=bool(table.footer))


def width_of(runs: Runs) -> float:
    return sum(
        width(run.content) if run.kind == "math" else 3.5 if run.kind == "gap" else 0.98 * len(run.content)
        for run in runs
    )


def _summary_rows(lines: Sequence[Equation], wording: Wording) -> list[Runs]:
    """Plain results stand side by side, and so do a maximum and its minimum."""
    rows: list[Runs] = []
    for place, line in enumerate(lines):
        runs, before = equation_runs(line, wording), lines[place - 1]
        alike = (
            place and bool(line.note) == bool(before.note) and (line.sense == "tension") == (before.sense == "tension")
        )
        if (
            alike
            and (not line.note or line.dimension == before.dimension)
            and width_of([*rows[-1], GAP, *runs]) < _SUMMARY_WIDTH
        ):
            rows[-1] += [GAP, *runs]
        else:
            rows.append(runs)
    return rows


def blocks_of(steps: Iterable[Step], wording: Wording) -> list[Block]:
    blocks: list[Block] = []
    brief = wording.problem.style.detail == "brief"
    for step in steps:
        if brief and step.kind in ("check", "convention", "contraflexure"):
            continue
        own, first = wording.within(step.units, data=step.kind == "statement"), len(blocks)
        if step.kind in ("heading", "subheading"):
            while blocks and blocks[-1].kind in ("subheading", step.kind):
                blocks.pop()
            first = len(blocks)
            blocks.append(Block(step.kind, own.runs(step.phrase)))
        elif runs := own.runs(step.phrase):
            blocks.append(Block("rows", rows=[runs]) if step.kind == "hint" else Block("text", runs))
        if step.kind == "summary":
            blocks.append(Block("summary", rows=_summary_rows(step.equations, own)))
        elif step.equations:
            if len(blocks) > first or not blocks or blocks[-1].kind != "rows":
                blocks.append(Block("rows"))
            _add_rows(blocks[-1].rows, step.equations, own)
        # A picture that the working refers to comes before it; one of results comes after.
        pictures = (
            [Block("figure", own.runs(step.figure.caption), figure=step.figure, wording=own)] if step.figure else []
        )
        tables = [table_block(step.table, own)] if step.table else []
        early = step.kind not in ("diagram", "check", "design") and len(blocks) > first and blocks[first].kind == "text"
        place = first + 1 if early else len(blocks)
        blocks[place:place] = pictures
        place = len(blocks) - (len(pictures) if step.kind == "diagram" else 0)
        blocks[place:place] = tables
        if len(blocks) > first:
            blocks[first].opens = True
    return blocks


def title_of(wording: Wording) -> Runs:
    return wording.runs(wording.problem.title or Phrase("page.title"))
