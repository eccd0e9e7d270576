"""Functions that the page defines, such as M(x). A label such as M(3) or dM/dx takes its value from the definition."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.steps.formula import Captioned, Explicit, Formula, Number, Operand, Sum, add, num
from stepsolver.steps.phrases import Phrase


@dataclass(frozen=True, eq=False)
class Function:
    """`body` is what the page prints for name(variable); or for EI·name(variable), with `factor` EI."""

    name: sp.Symbol
    variable: sp.Symbol
    body: Formula
    factor: Formula | None = None

    def at(self, argument: Operand | None = None, primes: int = 0) -> Phrase:
        """The label w(3) or w'(x)."""
        place = self._place(argument)
        label = Phrase("label.function", name=self.name, argument=place, primes=primes)
        return label.standing_for(_Reading(self, place.value, primes, scaled=False))

    def scaled(self, argument: Operand | None = None, primes: int = 0) -> Phrase:
        """The label EI·w(3)."""
        place = self._place(argument)
        label = Phrase("label.scaled", factor=self.factor, label=self.at(place, primes))
        return label.standing_for(_Reading(self, place.value, primes, scaled=True))

    def rate(self) -> Phrase:
        """The label dM/dx."""
        label = Phrase("label.derivative", name=self.name, x=self.variable)
        return label.standing_for(_Reading(self, exact(self.variable), 1, scaled=False))

    def term(self) -> Formula:
        """M(x), to stand inside a formula."""
        return as_term(self.at())

    def _place(self, argument: Operand | None) -> Formula:
        if argument is None:
            return num(self.variable)
        return num(argument)


def as_term(label: Phrase) -> Formula:
    """A label that has a meaning, to stand inside a formula."""
    assert label.meaning is not None
    return Captioned(label, label.meaning)


def substituted(formula: Formula, x: sp.Symbol, place: Exact) -> Formula:
    """With `place` put in for x and the layout kept: each x − a is worked out, and vanishing terms are left out."""

    def change(node: Formula) -> Formula | None:
        is_arm = isinstance(node, Sum) and not any(len(list(part.walk())) > 2 for part in node.parts)
        if (is_arm or isinstance(node, Number)) and x in node.value.symbols:
            return Explicit(node.value.subs({x: place}))
        return None

    terms = formula.parts if isinstance(formula, Sum) else (formula,)
    return add(term.rewritten(change) for term in terms if term.value.subs({x: place}))


class _Reading(Number):
    """A function or a derivative at a place, worked out when it is first needed."""

    decimal = False

    def __init__(self, function: Function, place: Exact, primes: int, scaled: bool) -> None:
        self.function, self.place, self.primes, self.scaled = function, place, primes, scaled

    @cached_property
    def value(self) -> Exact:
        function = self.function
        value = function.body.value
        for _ in range(self.primes):
            value = derivative(value, function.variable)
        if not self.place.is_written_as(exact(function.variable)):
            value = value.subs({function.variable: self.place})
        divisor = ONE
        if not self.scaled and function.factor is not None:
            divisor = function.factor.value
        return value / divisor
