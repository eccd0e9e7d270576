"""Formulas as they are written down: terms in their order, nothing collected.

A formula's value is worked out from its own tree, so what is printed is what is solved and checked.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from typing import Any, TypeAlias

import sympy as sp

from stepsolver.algebra.calculus import coefficients, integral, taylor
from stepsolver.algebra.exact import ONE, ZERO, Exact, applied, closed, exact, total
from stepsolver.algebra.tidy import tidy

_DIGITS = 30  # of a rounded value inside a side, so that sums of large terms still cancel


class Formula:
    """A node of the tree. Subclasses say how the values of their `parts` combine."""

    parts: tuple[Formula, ...] = ()
    _value: Exact | None = None

    @property
    def value(self) -> Exact:
        if self._value is None:
            self._value = self.combine([part.value for part in self.parts])
        return self._value

    def combine(self, values: Sequence[Exact]) -> Exact:
        """The value of this node from the values of its parts."""
        return values[0]

    def sympy(self) -> sp.Expr:
        return self.parts[0].sympy()

    def with_parts(self, parts: Iterable[Formula]) -> Formula:
        other = object.__new__(type(self))
        other.__dict__.update(self.__dict__, parts=tuple(parts), _value=None)
        return other

    def __repr__(self) -> str:
        return str(self.sympy())

    def walk(self) -> Iterator[Formula]:
        """This node and all those below it."""
        yield self
        for part in self.parts:
            yield from part.walk()

    def rewritten(self, change: Callable[[Formula], Formula | None]) -> Formula:
        """With each node for which `change` returns a formula replaced by it."""
        if (changed := change(self)) is not None:
            return changed
        parts = [part.rewritten(change) for part in self.parts]
        if all(new is old for new, old in zip(parts, self.parts, strict=True)):
            return self
        return self.with_parts(parts)

    def put(
        self, values: Mapping[sp.Symbol, Exact], unknowns: Sequence[sp.Symbol] = (), known_as: sp.Symbol | None = None
    ) -> Formula:
        """With numbers in the place of those symbols, and the layout kept.

        `unknowns` may still stand in the values. `known_as` is the page's name for a coordinate's value.
        """

        def change(node: Formula) -> Formula | None:
            if not isinstance(node, Number) or node.value.symbols.isdisjoint(values):
                return None
            value = node.value.subs(values)
            if not value.symbols.isdisjoint(unknowns):
                return in_unknowns(value, unknowns)
            if node.symbol is None:
                return Number(value)
            return Known(known_as or node.symbol, value)

        return self.rewritten(change)

    def evaluated_at(self, x: sp.Symbol, place: Exact) -> Formula:
        """With a number for x: each bracket worked out, and the terms that vanish left out."""
        written = self.parts if isinstance(self, Sum) else (self,)
        terms = []
        for term in written:
            if term.value.subs({x: place}):
                factors = term.parts if isinstance(term, Product) else (term,)
                terms.append(times(*(_at(factor, x, place) for factor in factors)))
        return add(terms)

    def named(self) -> Formula:
        """The rule: earlier results by their names."""

        def by_name(node: Formula) -> Formula | None:
            if isinstance(node, Known):
                return Number(exact(node.name))
            if isinstance(node, Lettered):
                return node.in_letters
            return None

        return self.rewritten(by_name)

    def __add__(self, other: Operand) -> Formula:
        return add([self, other])

    def __sub__(self, other: Operand) -> Formula:
        return add([self, -num(other)])

    def __neg__(self) -> Formula:
        if is_nought(self):
            return self
        if isinstance(self, Negative):
            return self.parts[0]
        return Negative(self)

    def __mul__(self, other: Operand) -> Formula:
        return times(self, other)

    def __truediv__(self, other: Operand) -> Formula:
        other = num(other)
        if is_nought(self) or is_unity(other):
            return self
        return Quotient(self, other)

    def __pow__(self, power: int) -> Formula:
        if power == 1:
            return self
        if not power:
            return Number(ONE)
        return Power(self, power)


Operand: TypeAlias = Formula | Exact | sp.Symbol | int


class Number(Formula):
    """A value in its normal form: a number, a symbol, or an expression. `decimal` asks for decimals."""

    extra_digits = 0  # where its line would not come out from the usual ones

    def __init__(self, value: Exact, decimal: bool = False) -> None:
        self._value = value or ZERO
        self.decimal = decimal

    @property
    def symbol(self) -> sp.Symbol | None:
        """The symbol that it is, if it is a bare one."""
        only = next(iter(self.value.symbols), None)
        if only is not None and self.value.is_written_as(exact(only)):
            return only
        return None

    def sympy(self) -> sp.Expr:
        if self.value.rounded:
            return self.value.sympy(_DIGITS)
        return tidy(self.value)


class Explicit(Number):
    """A number that is written even where it is 1, such as an arm."""


class Known(Number):
    """An earlier result, put in for its symbol. In a line of other units it is `scale` times what was found."""

    def __init__(self, name: sp.Symbol, value: Exact, scale: Exact = ONE) -> None:
        super().__init__(value)
        self.name, self.scale = name, scale


class Captioned(Formula):
    """Prints as `caption` (a Phrase, such as Q(x) or cos α) and counts as `value`."""

    def __init__(self, caption: Any, value: Operand) -> None:
        self.parts = (num(value),)
        self.caption = caption


class Term(Formula):
    """Prints as its content. `source` says what it stands for, so that a slip in it can be named."""

    def __init__(self, content: Formula, source: Any) -> None:
        self.parts = (content,)
        self.source = source


class Lettered(Term):
    """A number that the rule writes `in_letters`, such as sin α."""

    def __init__(self, content: Formula, in_letters: Formula, source: Any = None) -> None:
        super().__init__(content, source)
        self.in_letters = in_letters


class Sum(Formula):
    def __init__(self, terms: Iterable[Formula]) -> None:
        self.parts = tuple(terms)

    def combine(self, values: Sequence[Exact]) -> Exact:
        return total(values)

    def sympy(self) -> sp.Expr:
        return sp.Add(*(part.sympy() for part in self.parts), evaluate=False)


class Product(Formula):
    def __init__(self, factors: Iterable[Formula]) -> None:
        self.parts = tuple(factors)

    def combine(self, values: Sequence[Exact]) -> Exact:
        return math.prod(values[1:], start=values[0])

    def sympy(self) -> sp.Expr:
        return sp.Mul(*(part.sympy() for part in self.parts), evaluate=False)


class Negative(Formula):
    def __init__(self, content: Formula) -> None:
        self.parts = (content,)

    def combine(self, values: Sequence[Exact]) -> Exact:
        return -values[0]

    def sympy(self) -> sp.Expr:
        return sp.Mul(sp.S.NegativeOne, self.parts[0].sympy(), evaluate=False)


class Quotient(Formula):
    def __init__(self, above: Formula, under: Formula) -> None:
        self.parts = (above, under)

    def combine(self, values: Sequence[Exact]) -> Exact:
        return values[0] / values[1]

    def sympy(self) -> sp.Expr:
        return sp.Mul(self.parts[0].sympy(), sp.Pow(self.parts[1].sympy(), -1, evaluate=False), evaluate=False)


class Power(Formula):
    def __init__(self, base: Formula, power: int) -> None:
        self.parts = (base,)
        self.power = power

    def combine(self, values: Sequence[Exact]) -> Exact:
        return values[0] ** self.power

    def sympy(self) -> sp.Expr:
        return sp.Pow(self.parts[0].sympy(), self.power, evaluate=False)


class Radical(Formula):
    def __init__(self, radicand: Formula, order: int = 2) -> None:
        self.parts = (radicand,)
        self.order = order

    def combine(self, values: Sequence[Exact]) -> Exact:
        def root(radicand: sp.Expr) -> sp.Expr:
            return sp.root(sp.factor_terms(sp.together(radicand)) if values[0].symbols else radicand, self.order)

        return applied(root, values[0])

    def sympy(self) -> sp.Expr:
        return sp.Pow(self.parts[0].sympy(), sp.Rational(1, self.order), evaluate=False)


class Trig(Formula):
    """The sine or cosine of an angle in degrees."""

    def __init__(self, function: str, degrees: Exact) -> None:
        self.parts = (Number(degrees),)
        self.function = function

    def combine(self, values: Sequence[Exact]) -> Exact:
        return applied(getattr(sp, self.function), values[0] * exact(sp.pi) / 180)

    def sympy(self) -> sp.Expr:
        return getattr(sp, self.function)(self.parts[0].sympy() * sp.pi / 180, evaluate=False)


class Circular(Formula):
    """The sine, cosine, tangent or secant of an angle in radians."""

    def __init__(self, function: str, radians: Formula) -> None:
        self.parts = (radians,)
        self.function = function

    def combine(self, values: Sequence[Exact]) -> Exact:
        if self.function == "sec" and values[0].symbols:
            return closed(sp.sec(values[0].sympy()))
        if self.function == "sec":
            return 1 / applied(sp.cos, values[0])
        return applied(getattr(sp, self.function), values[0])

    def sympy(self) -> sp.Expr:
        if self.function == "sec":  # as the answers write it
            return sp.Pow(sp.cos(self.parts[0].sympy(), evaluate=False), -1, evaluate=False)
        return getattr(sp, self.function)(self.parts[0].sympy(), evaluate=False)


class Integral(Formula):
    def __init__(self, integrand: Formula, variable: sp.Symbol, start: Operand, end: Operand) -> None:
        self.parts = (integrand, num(start), num(end))
        self.variable = variable

    def combine(self, values: Sequence[Exact]) -> Exact:
        return integral(values[0], self.variable, values[1], values[2])

    def sympy(self) -> sp.Expr:
        integrand, start, end = (part.sympy() for part in self.parts)
        return sp.Integral(integrand, (self.variable, start, end))


class Bracket(Formula):
    """Macaulay's bracket: (x - origin)^power past the origin, and zero before it."""

    def __init__(self, x: sp.Symbol, origin: Exact, power: int) -> None:
        self.parts = (offset(x, origin),)
        self.x, self.origin, self.power = x, origin, power

    def combine(self, values: Sequence[Exact]) -> Exact:
        return closed(self.sympy())

    def sympy(self) -> sp.Expr:
        return sp.SingularityFunction(self.x, self.origin.sympy(_DIGITS), self.power, evaluate=False)


def _at(factor: Formula, x: sp.Symbol, place: Exact) -> Formula:
    if x not in factor.value.symbols:
        return factor
    if isinstance(factor, Power):
        return _at(factor.parts[0], x, place) ** factor.power
    return Explicit(factor.value.subs({x: place}))


def num(value: Operand) -> Formula:
    """Any operand as a formula."""
    if isinstance(value, Formula):
        return value
    if isinstance(value, Exact):
        return Number(value)
    return Number(exact(value))


def is_nought(formula: Formula) -> bool:
    """Written as a plain 0. A known result that happens to be zero still has a name, so it is not."""
    return type(formula) is Number and formula.value is ZERO


def is_unity(formula: Formula) -> bool:
    """Written as a plain 1."""
    return type(formula) is Number and formula.value.rational == 1


def add(terms: Iterable[Operand]) -> Formula:
    """The sum in the order given, without plain zeros."""
    kept: list[Formula] = []
    for term in map(num, terms):
        if isinstance(term, Sum):
            kept += term.parts
        elif not is_nought(term):
            kept.append(term)
    if len(kept) > 1:
        return Sum(kept)
    if kept:
        return kept[0]
    return Number(ZERO)


def times(*factors: Operand) -> Formula:
    """The product in the order given, without factors of ±1 and with one sign in front."""
    kept: list[Formula] = []
    negative = False
    for factor in map(num, factors):
        if isinstance(factor, Negative):
            factor, negative = factor.parts[0], not negative
        rational = factor.value.rational if type(factor) is Number else None
        if rational is not None and rational.denominator == 1 and -1 <= rational.numerator <= 1:
            if not rational:
                return factor
            if rational.numerator < 0:
                negative = not negative
        elif isinstance(factor, Product):
            kept += factor.parts
        else:
            kept.append(factor)
    product: Formula
    if len(kept) > 1:
        product = Product(kept)
    elif kept:
        product = kept[0]
    else:
        product = Number(ONE)
    return -product if negative else product


def with_extra_digits(formula: Formula, count: int) -> Formula:
    """Each of its numbers that is rounded is printed with `count` more digits."""

    def longer(node: Formula) -> Formula | None:
        if not isinstance(node, Number):
            return None
        number = copy(node)
        number.extra_digits = count
        return number

    return formula.rewritten(longer)


def termwise(formula: Formula, factor: Operand) -> Formula:
    """The factor goes on each term, not in front of a bracket."""
    terms = formula.parts if isinstance(formula, Sum) else (formula,)
    return add(times(factor, term) for term in terms)


def ratio(above: Operand, under: Operand) -> Formula:
    return num(above) / under


def offset(x: sp.Symbol, origin: Exact) -> Formula:
    """x - origin."""
    return num(x) - origin


def in_powers(value: Exact, x: sp.Symbol, origin: Exact = ZERO) -> Formula:
    """A function of x in rising powers of (x - origin), if it is a polynomial."""
    powers = taylor(value, x, origin)
    if powers is None:
        return Number(value)
    if origin and len(powers) == 2 and powers[1].rational in (1, -1):
        return in_powers(value, x)  # x, not 2 + (x − 2)
    base = offset(x, origin) if len(powers) > 1 else Number(ONE)
    terms = [times(coefficient, base**degree) for degree, coefficient in enumerate(powers) if coefficient]
    # A product of one factor keeps its brackets in a sum.
    return add(Product([term]) if isinstance(term, Sum) and len(terms) > 1 else term for term in terms)


def in_unknowns(value: Exact, unknowns: Iterable[sp.Symbol], merged: bool = True) -> Formula:
    """A linear form, unknown by unknown. If `merged`, a plain coefficient and its unknown print as one fraction."""
    terms = []
    for unknown in unknowns:
        if unknown in value.symbols:
            value, *rest = coefficients(value, unknown) or (value,)
            for power, coefficient in enumerate(rest, 1):
                term = times(coefficient, num(unknown) ** power)
                if merged and coefficient.term_count == 1:
                    term = Number(term.value)
                terms.append(term)
    if terms and merged and all(number < 0 for number in terms[0].value.above.element.values()):
        return add([value, *terms])  # so that the line does not open with a minus
    return add([*terms, value])


HALF = ratio(1, 2)
