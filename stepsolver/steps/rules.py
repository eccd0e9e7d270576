"""General rules, such as the three-moment equation: printed from a formula, and tested on each case they serve."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import sympy as sp

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.model.geometry import S
from stepsolver.steps.formula import Captioned, Formula, Number, Operand, num
from stepsolver.steps.phrases import Assertion, Phrase

Values = Mapping[Formula, Exact]  # for the letters of a rule


def letter(name: str, label: Phrase | None = None) -> Formula:
    """A letter of a rule, which no symbol of the problem can be mistaken for. `label` prints in its place."""
    symbol = num(sp.Dummy(name))
    if label:
        return Captioned(label, symbol)
    return symbol


def letters(names: str) -> list[Formula]:
    """A letter for each of the space-separated names."""
    return [letter(name) for name in names.split()]


class Summation(Formula):
    """Σ of a term over the entries of a case's `group`; with a `length`, Σ∫ of it along each."""

    def __init__(self, term: Formula, group: str, length: Formula | None = None, index: str = "") -> None:
        self.parts = (term,)
        self.group, self.length, self.index = group, length, index

    def over(self, entries: Sequence[Values]) -> Exact:
        terms = [value_of(self.parts[0], entry) for entry in entries]
        if self.length is None:
            return total(terms)
        pairs = zip(terms, entries, strict=True)
        return total(integral(term, S, ZERO, entry[self.length]) for term, entry in pairs if term)


def value_of(formula: Formula, values: Values, groups: Mapping[str, Sequence[Values]] | None = None) -> Exact:
    """The value of a formula in letters. `groups` holds the entries that each Σ runs over."""

    def put_in(node: Formula) -> Formula | None:
        if isinstance(node, Summation):
            return Number(node.over((groups or {})[node.group]))
        if node in values:
            return Number(values[node])
        return None

    return formula.rewritten(put_in).value


def instance(general: Formula, values: Values) -> Phrase:
    """A side that prints as the rule, and counts as the rule with these values."""
    return Phrase("label.name", name=general).standing_for(value_of(general, values))


class Rule(Phrase):
    """Sides set equal, in letters."""

    def __init__(self, *sides: Operand) -> None:
        self.sides = [num(side) for side in sides]
        self._cases: list[tuple[Values, Mapping[str, Sequence[Values]]]] = []
        super().__init__("label.rule", sides=self.sides)

    def serves(self, values: Values, **groups: Sequence[Values]) -> Rule:
        """Note a case that it must hold for."""
        self._cases.append((values, groups))
        return self

    def claims(self) -> Iterator[Assertion]:
        for values, groups in self._cases:
            first, *others = (value_of(side, values, groups) for side in self.sides)
            yield from (Assertion(first, other) for other in others)
