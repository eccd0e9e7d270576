"""A derivation laid out as blocks that every format can write: headings, sentences, rows, tables, figures."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from stepsolver.model.stiffness import EA, EI
from stepsolver.model.units import FORCE, RIGIDITY, Dimension
from stepsolver.render.bitmap import Bitmap
from stepsolver.render.digits import digits_of_a_page, rows_with_enough_digits, with_enough_digits
from stepsolver.render.plain import BREAK, width
from stepsolver.render.symbols import measure_tex, unit_tex
from stepsolver.render.wording import Run, Runs, Wording
from stepsolver.steps.formula import Formula, Number
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.step import Cell, Equation, Side, Step, Table

_ARROWS = {"right": "rightarrow leftarrow", "up": "uparrow downarrow", "ccw": "circlearrowleft circlearrowright"}
_OPPOSITES = {"left": "right", "down": "up", "cw": "ccw"}
_HEADINGS = ("heading", "subheading")
_ROW_WIDTH, _SUMMARY_WIDTH, _LONGEST_REPEATED = 85, 88, 18
_ONE_PARAGRAPH = {("remark", "remark"), ("remark", "conversion"), ("note", "note")}
GAP = Run("gap")


@dataclass
class Block:
    """`kind`: heading, subheading, text, rows, summary, table (its header first), figure, bitmap or part."""

    kind: str
    runs: Runs = field(default_factory=list)
    rows: list[Runs] = field(default_factory=list)
    cells: list[list[Runs]] = field(default_factory=list)
    has_footer: bool = False
    figure: Figure | None = None
    wording: Wording | None = None
    opens: bool = False  # the first block of a step
    beside: bool = False  # a figure that stands to the right of its sentence and lines, if there is room
    bitmap: Bitmap | None = None
    label: str = ""  # of a part of a question, such as (a)
    aside: Runs = field(default_factory=list)  # its marks


def _terms(look: str) -> list[str]:
    """Of a sum of fractions, in any order."""
    plain = re.fullmatch(r"([+-]?\\frac\{[^+-]*\})+", look)
    return sorted(re.findall(r"[+-][^+-]+", f"+{look}")) if plain else [look]


def _distinct(printed: Sequence[str]) -> list[str]:
    """Without the sides that only repeat another. 2·EI/L and 2EI/L are one step, not two."""
    looks = [re.sub(r"\\cdot(?= *[^\d\s])|\\,|[\s\x1f]", "", text) for text in printed]
    if len(looks) > 2 and _terms(looks[-1]) == _terms(looks[-2]):
        looks[-2] = looks[-1]
    texts = dict(zip(looks, printed, strict=True))
    if looks[-1] != looks[0]:
        texts[looks[-1]] = texts.pop(looks[-1])  # the result stays last
    return list(texts.values())


def _is_a_number(side: Side, wording: Wording) -> bool:
    """Whether it prints as one number, which then takes a unit."""
    if not isinstance(side, Formula) or not side.value or side.value.symbols:
        return False
    return isinstance(side, Number) or wording.math(side) == wording.math(side.value)


def _with_unit(last: Formula, dimension: Dimension, wording: Wording) -> str:
    """A result in the unit that it is reported in, such as mm for a deflection."""
    factor, unit = wording.units.printed(dimension)
    return measure_tex(wording.printer.value(last.value * factor, decimal=True), unit)


def _over_a_stiffness(last: Side, dimension: Dimension, wording: Wording) -> str | None:
    """89.08 kNm³/EI, where all but the stiffness is in numbers."""
    if not isinstance(last, Number) or wording.problem.symbolic or not last.value:
        return None
    for stiffness, own in ((EI, RIGIDITY), (EA, FORCE)):
        above = last.value * stiffness
        if not above.symbols:
            unit = wording.units.name(Dimension(dimension.force + own.force, dimension.length + own.length))
            number, under = wording.math(last), wording.math(stiffness)
            return number.replace(f"}}{{{under}}}", f"{unit_tex(unit)}}}{{{under}}}")
    return None


def equation_tex(line: Equation, wording: Wording, following: Equation | None = None) -> str:
    """The sides with the unit. `following` is the next line, which may be solved from this one."""
    wording = wording.within(line.units, wording.printer.data)
    line = with_enough_digits(line, wording.printer, following)
    texts = _distinct([wording.math(side) for side in line.written])
    if line.check and len(texts) == 1:
        texts.append(texts[0])
    if line.dimension is not None and _is_a_number(line.written[-1], wording):
        factor, _ = wording.units.printed(line.dimension)
        own = wording.units.name(line.dimension)
        if factor == 1:
            texts[-1] = measure_tex(texts[-1], own)
            if line.also and (scale := wording.units.factor_to(line.also, line.dimension)) != 1:
                texts.append(_with_unit(Number(line.result * scale), line.dimension, wording.within(line.also)))
        elif len(line.formulas) > 1:
            texts[-1:] = [measure_tex(texts[-1], own), _with_unit(line.formulas[-1], line.dimension, wording)]
        else:
            texts[-1] = _with_unit(line.formulas[-1], line.dimension, wording)
    elif line.dimension is not None:
        texts[-1] = _over_a_stiffness(line.written[-1], line.dimension, wording) or texts[-1]
    return f" {BREAK}= ".join(texts)


def _sense(line: Equation, wording: Wording) -> Runs:
    """An arrow for the way a result acts, or a note of tension or compression.

    An arrow never stands by a minus sign, where it could be read twice: −5 kN, so 5 kN (←).
    """
    if not (line.sense and line.formulas and _is_settled(line, wording)):
        return []
    sign = wording.problem.assumptions.sign(line.result)
    if not sign or line.sense == "sagging":
        return []
    if line.sense == "tension":
        return [Run("text", "\xa0"), *wording.runs(Phrase("truss.note", sign=sign))]
    arrows = _ARROWS[_OPPOSITES.get(line.sense, line.sense)].split()
    arrow = rf"(\{arrows[(sign < 0) != (line.sense in _OPPOSITES)]})"
    if sign > 0:
        return [Run("math", rf"\;{arrow}")]
    return [*wording.runs(Phrase("page.so")), Run("text", "\xa0"), Run("math", _size(line, wording) + arrow)]


def _size(line: Equation, wording: Wording) -> str:
    """Of a negative result, with the space after it. A long one is not repeated."""
    wording = wording.within(line.units, wording.printer.data)
    size, last = -line.result, line.formulas[-1]
    number = Number(size, decimal=isinstance(last, Number) and last.decimal)
    number.extra_digits = last.extra_digits if isinstance(last, Number) else 0
    text = wording.math(number)
    if line.dimension is not None and not size.symbols:
        if wording.units.printed(line.dimension)[0] == 1:
            text = measure_tex(text, wording.units.name(line.dimension))
        else:
            text = _with_unit(-last, line.dimension, wording)
    elif line.dimension is not None:
        text = _over_a_stiffness(number, line.dimension, wording) or text
    if width(text) > _LONGEST_REPEATED:
        return ""
    return text + r"\;"


def _is_settled(line: Equation, wording: Wording) -> bool:
    return line.result.symbols <= set(wording.problem.assumptions.symbols)


def equation_runs(line: Equation, wording: Wording, following: Equation | None = None) -> Runs:
    """An equation with what leads into it, its sense, its tick and its note."""
    runs: Runs = []
    if line.lead:
        runs += [*wording.runs(line.lead), Run("text", ":"), GAP]
    tex = equation_tex(line, wording, following)
    if line.link in ("then", "hence"):
        tex = r"\Rightarrow \;\; " + tex
    sense = _sense(line, wording)
    if sense and sense[0].kind == "math":
        tex, sense = tex + sense[0].content, []
    runs += [Run("math", tex), *sense]
    if line.check:
        last = max(place for place, run in enumerate(runs) if run.kind == "math")
        runs[last] = Run("math", runs[last].content + r"\;\checkmark")
    if line.note:
        runs += [Run("text", "\xa0"), *wording.runs(line.note)]
    return runs


def _add_rows(rows: list[Runs], lines: Sequence[Equation], wording: Wording) -> None:
    """A line that goes on the last row only if it fits takes with it those that are linked to it."""
    groups: list[tuple[str, Runs]] = []
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        runs = equation_runs(line, wording, following)
        if groups and line.link in ("and", "then"):
            groups[-1][1].extend([GAP, *runs])
        else:
            groups.append((line.link, runs))
    for link, runs in groups:
        if rows and (link in ("and", "then") or (link == "fit" and width_of([*rows[-1], GAP, *runs]) < _ROW_WIDTH)):
            rows[-1] += [GAP, *runs]
        else:
            rows.append(runs)


def _cell(cell: Cell, wording: Wording) -> Runs:
    if isinstance(cell, Equation):
        return equation_runs(cell, wording)
    return wording.runs(cell)


def table_block(table: Table, wording: Wording) -> Block:
    rows = [table.header, *rows_with_enough_digits(table, wording.printer)]
    if table.footer:
        rows.append(table.footer)
    return Block("table", cells=[[_cell(cell, wording) for cell in row] for row in rows], has_footer=bool(table.footer))


def width_of(runs: Runs) -> float:
    """Roughly, in digits."""
    return sum(run.width for run in runs)


def _are_alike(line: Equation, before: Equation) -> bool:
    if (
        line.lead
        or before.lead
        or bool(line.note) != bool(before.note)
        or (line.sense == "tension") != (before.sense == "tension")
    ):
        return False
    return not line.note or line.dimension == before.dimension


def _summary_rows(lines: Sequence[Equation], wording: Wording) -> list[Runs]:
    """Plain results stand side by side, and so do a maximum and its minimum."""
    rows: list[Runs] = []
    for place, line in enumerate(lines):
        runs = equation_runs(line, wording)
        if rows and _are_alike(line, lines[place - 1]) and width_of([*rows[-1], GAP, *runs]) < _SUMMARY_WIDTH:
            rows[-1] += [GAP, *runs]
        else:
            rows.append(runs)
    return rows


def blocks_of(steps: Sequence[Step], wording: Wording) -> list[Block]:
    """A whole page."""
    return laid_out(steps, worded_for(steps, wording))


def worded_for(steps: Sequence[Step], wording: Wording) -> Wording:
    """With the digits that the page of these steps needs."""
    return wording.with_digits(digits_of_a_page(steps, wording.printer))


def laid_out(steps: Iterable[Step], wording: Wording) -> list[Block]:
    """The steps in their order; a brief style leaves out the checks and asides."""
    blocks: list[Block] = []
    kind_before = ""
    brief = wording.problem.style.detail == "brief"
    for step in steps:
        if brief and step.kind in ("check", "convention", "contraflexure"):
            continue
        if step.kind in _HEADINGS:  # drop headings with nothing under them
            while blocks and blocks[-1].kind in ("subheading", step.kind):
                blocks.pop()
        own = wording.within(step.units, data=step.kind == "statement")
        if step.kind == "summary" or (step.figure and not step.equations and not step.table):
            # Guard digits serve only the working.
            own = own.with_digits({value: count for value, count in own.printer.longer.items() if count < 0})
        added = _words(step, own)
        runs_on = (kind_before, step.kind) in _ONE_PARAGRAPH and not step.figure
        kind_before = step.kind if added else kind_before
        if runs_on and added and blocks[-1].kind == "text":  # a remark shares its paragraph with the next sentence
            blocks[-1].runs = [*blocks[-1].runs, Run("text", " "), *added.pop().runs]
        if step.kind == "summary":
            added.append(Block("summary", rows=_summary_rows(step.equations, own)))
        elif step.equations:
            if not added and not _stands_beside(step) and blocks and blocks[-1].kind == "rows":
                working = blocks[-1]
            else:
                working = Block("rows")
                added.append(working)
            _add_rows(working.rows, step.equations, own)
        added = _illustrated(added, step, own)
        if added:
            added[0].opens = True
        blocks += added
    return blocks


def _words(step: Step, wording: Wording) -> list[Block]:
    """The step's heading or sentence, if it has one."""
    runs = wording.runs(step.phrase)
    if step.kind in _HEADINGS:
        return [Block(step.kind, runs)]
    if not runs:
        return []
    if step.kind == "hint":
        return [Block("rows", rows=[runs])]
    return [Block("text", runs)]


def _stands_beside(step: Step) -> bool:
    return step.figure is not None and (step.figure.beside or step.kind == "convention")


def _illustrated(blocks: list[Block], step: Step, wording: Wording) -> list[Block]:
    """With the step's figure and table. A picture that the working refers to precedes it; one of results follows."""
    pictures, tables = list[Block](), list[Block]()
    if step.figure:
        caption = wording.runs(step.figure.caption)
        pictures.append(Block("figure", caption, figure=step.figure, wording=wording, beside=_stands_beside(step)))
    if step.table:
        tables.append(table_block(step.table, wording))
    if _stands_beside(step):
        words = [block for block in blocks if block.kind == "text"]
        return [*words, *pictures, *blocks[len(words) :], *tables]
    if step.kind == "diagram":
        return [*blocks, *tables, *pictures]
    if step.kind not in ("check", "design") and blocks and blocks[0].kind == "text":
        return [blocks[0], *pictures, *blocks[1:], *tables]
    return [*blocks, *pictures, *tables]


def title_of(wording: Wording) -> Runs:
    return wording.runs(wording.problem.title or Phrase("page.title"))
