"""Steps, and the equations and tables in them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.units import Dimension, Units
from stepsolver.steps.formula import Formula, Number, Operand, num
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.purpose import ALWAYS, Purpose
from stepsolver.steps.substitution import values_put_in

Side = Formula | Phrase


def _as_side(side: Operand | Phrase) -> Side:
    if isinstance(side, Phrase):
        return side
    return num(side)


def _meaning(side: Side) -> Formula | None:
    if isinstance(side, Phrase):
        return side.meaning
    return side


@dataclass(frozen=True)
class Equation:
    """Sides set equal. A Phrase among them is a label, such as M(3)."""

    written: tuple[Side, ...]
    dimension: Dimension | None = None
    lead: Phrase | None = None  # the rule, such as ΣM_A = 0
    # A new "row"; "and" beside the last, or "fit" only if there is room; "then" its consequence; "hence" that of all.
    link: str = "row"
    sense: str | None = None  # where a positive result points: "right", "up", "down", "ccw", "cw", "tension"
    note: Phrase | None = None
    check: str | None = None  # the name of the check that it makes
    defines: sp.Symbol | None = None
    units: Units | None = None  # if not those of its step
    also: Units | None = None  # its result is given in these too

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(side for side in self.written if isinstance(side, Formula))

    @property
    def compared(self) -> tuple[Formula, ...]:
        """The formulas, and the meanings of the labels."""
        meanings = map(_meaning, self.written)
        return tuple(meaning for meaning in meanings if meaning is not None)

    @property
    def sides(self) -> tuple[sp.Expr, ...]:
        return tuple(formula.sympy() for formula in self.compared)

    @property
    def name(self) -> object:
        """What its first side is called: a symbol, or the key of a label with its letter."""
        first = self.written[0]
        if isinstance(first, Number):
            return first.symbol
        if not isinstance(first, Phrase):
            return None
        letter = first.facts.get("name")
        if not isinstance(letter, sp.Symbol):
            letter = None
        if first.key == "label.name":
            return letter
        return first.key, letter

    @property
    def result(self) -> Exact:
        """The value of the last formula."""
        return self.formulas[-1].value

    def with_values(self, given: Assumptions, worked_out: bool = False) -> Equation:
        """A result in symbols is followed by its number, when the problem gives `values`."""
        last = self.written[-1]
        if not given.values or self.dimension is None or not isinstance(last, Formula):
            return self
        number = last.value.subs(given.values)
        if number is last.value or not number.symbols <= set(given.symbols):
            return self
        working = values_put_in(last.value, given.values) if worked_out and not self.check else None
        return replace(self, written=(*self.written, *filter(None, [working]), Number(number, decimal=True)))


def equation(*sides: Operand | Phrase, **options: Any) -> Equation:
    """The sides set equal. `options` are the other fields of `Equation`."""
    return Equation(tuple(map(_as_side, sides)), **options)


def worked(label: Phrase | sp.Symbol, *working: Formula, **options: Any) -> Equation:
    """label = working = result."""
    return equation(label, *working, working[-1].value, **options)


Cell = Equation | Formula | Phrase | Quantity | Point | Interval | str | None


@dataclass(frozen=True)
class Table:
    header: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    footer: Sequence[Cell] = ()  # a total in it, written as a Formula, is checked against its column
    columns: Sequence[Formula | None] = ()  # a letter for each, or the formula in those letters that it must obey

    @property
    def equations(self) -> Iterator[Equation]:
        for row in (*self.rows, self.footer):
            yield from (cell for cell in row if isinstance(cell, Equation))


@dataclass(frozen=True, eq=False)
class Step:
    """One move of the derivation. `where` holds the final values of the unknowns in it."""

    kind: str
    phrase: Phrase | None
    equations: tuple[Equation, ...] = ()
    method: str | None = None
    table: Table | None = None
    figure: Figure | None = None
    where: Mapping[sp.Symbol, Exact] = field(default_factory=dict, repr=False)
    units: Units | None = None  # if not the problem's own
    purpose: Purpose = field(default=ALWAYS, repr=False)

    @property
    def all_equations(self) -> tuple[Equation, ...]:
        """Its own lines, then those in its table."""
        if self.table:
            return (*self.equations, *self.table.equations)
        return self.equations

    def as_drawn(self) -> Step:
        """Without the words that its figure makes needless."""
        if self.phrase is None or self.phrase.beside_figure is None:
            return self
        return replace(self, phrase=self.phrase.beside_figure)

    def phrases(self) -> list[Phrase]:
        """All its words and labels, with those inside them."""
        found: list[object] = [self.phrase]
        if self.figure:
            found.append(self.figure.caption)
        for line in self.all_equations:
            found += (line.lead, line.note, *line.written)
        phrases = [each for each in found if isinstance(each, Phrase)]
        for phrase in phrases:
            for fact in phrase.facts.values():
                if type(fact) is list:
                    phrases += [item for item in fact if isinstance(item, Phrase)]
                elif isinstance(fact, Phrase):
                    phrases.append(fact)
        return phrases
