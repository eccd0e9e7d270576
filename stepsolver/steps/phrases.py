"""Words and labels, as keys into templates/sentences, and the values that they name or assert."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from typing import Any, NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import Dimension, Units
from stepsolver.steps.formula import Formula, Operand, num


class Assertion(NamedTuple):
    """What some words assert: that two values are equal, or that the first is `at_most` the second."""

    left: Exact
    right: Exact
    at_most: bool = False


class Phrase:
    """Words or a label, by their key in templates/sentences, with the facts they mention.

    A label's `meaning` is the value that it names, found from what the page printed before.
    """

    meaning: Formula | None = None
    _claims: tuple[Assertion, ...] = ()
    beside_figure: Phrase | None = None  # fewer words, for a format that draws the step's figure

    def __init__(self, key: str, /, **facts: Any) -> None:
        self.key = key
        self.facts = facts

    def __repr__(self) -> str:
        return f"Phrase({self.key!r}, {self.facts})"

    def standing_for(self, meaning: Operand) -> Phrase:
        """The same label, naming this value."""
        label = Phrase(self.key, **self.facts)
        label.meaning, label._claims = num(meaning), self._claims
        return label

    def claiming(self, *claims: Assertion) -> Phrase:
        """The same words, which also assert `claims`."""
        phrase = Phrase(self.key, **self.facts)
        phrase.meaning, phrase._claims = self.meaning, (*self._claims, *claims)
        return phrase

    def or_with_the_figure(self, shorter: Phrase) -> Phrase:
        phrase = copy(self)
        phrase.beside_figure = shorter
        return phrase

    def claims(self) -> Iterator[Assertion]:
        return iter(self._claims)


@dataclass(frozen=True)
class Quantity:
    """A value that a sentence or a table gives with its unit."""

    value: Exact
    dimension: Dimension | None
    units: Units | None = None  # if not those of its step
