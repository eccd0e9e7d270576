"""Exact values: a SymPy polynomial over a product of irreducible ones.

The denominator stays factored, since `FracElement` takes a greatest common divisor after every sum.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any

import sympy as sp
from sympy.polys.domains import QQ

from stepsolver.algebra.identities import vanishes
from stepsolver.algebra.numeric import DIGITS, NOISE, PRECISE, evaluate
from stepsolver.algebra.polynomials import Polynomial, constant, factored, generator, trimmed
from stepsolver.algebra.rounding import as_rational, folded

Denominator = Mapping[Polynomial, int]  # irreducible sums, each with its power

_NO_FACTORS: Denominator = {}
_NO_SYMBOLS: frozenset[sp.Symbol] = frozenset()
_MOST_SURDS = 3  # rationalising k surds gives 2^k terms; past this a decimal says more
_LARGEST_RADICAND = 10**12


class Exact:
    """`above` over the factors `below`. Immutable.

    `rational` is the value as an element of QQ, if it is one; most values are, and need no polynomial.
    `rounded` marks a value that rests on a root with no tidy closed form, and is carried to `DIGITS` digits.
    """

    __slots__ = ("_above", "below", "rational", "rounded", "symbols")

    def __init__(self, above: Polynomial, below: Denominator = _NO_FACTORS, rounded: bool = False) -> None:
        self._above: Polynomial | None = above
        self.below, self.rounded, self.symbols = below, rounded, above.generators.symbols
        self.rational: Any = None
        if not above.element:
            self.below, self.rounded, self.rational = _NO_FACTORS, False, QQ.zero
        elif below:
            self.symbols = self.symbols.union(*[factor.generators.symbols for factor in below])
        elif not (rounded or above.generators.exprs):
            self.rational = above.element[()]

    @property
    def above(self) -> Polynomial:
        if self._above is None:
            self._above = constant(self.rational)
        return self._above

    @property
    def numerator(self) -> Exact:
        """`above` as a value of its own."""
        return Exact(self.above, rounded=self.rounded) if self.below else self

    @property
    def term_count(self) -> int:
        """Of the numerator."""
        if self.rational is None:
            return len(self.above)
        return 1 if self.rational else 0

    @property
    def is_a_term(self) -> bool:
        """A rational number times powers of generators."""
        return not (self.below or self.rounded) and self.term_count == 1

    @property
    def generators(self) -> set[sp.Expr]:
        return {expr for polynomial in (self.above, *self.below) for expr in polynomial.generators.exprs}

    def with_above(self, above: Polynomial) -> Exact:
        """Another numerator over the same denominator."""
        if self.below:
            return _in_lowest_terms(Exact(above), self.below, self.rounded)
        return Exact(above, {}, self.rounded)

    def __add__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            other = fraction(other)
        if self.rational is not None and other.rational is not None:
            return from_rational(self.rational + other.rational)
        if self is ZERO:
            return other
        if other is ZERO:
            return self
        if not (self.below or other.below or self.rounded or other.rounded):
            return Exact(self.above + other.above)
        below = {
            factor: max(self.below.get(factor, 0), other.below.get(factor, 0))
            for factor in {**self.below, **other.below}
        }
        first, second = self._numerator_over(below), other._numerator_over(below)
        if self.rounded or other.rounded:
            return Exact(folded(first.above, second.above), below).as_rounded()
        return _in_lowest_terms(first + second, below)

    __radd__ = __add__

    def __neg__(self) -> Exact:
        if self.rational is not None:
            return from_rational(-self.rational)
        return Exact(-self.above, self.below, self.rounded)

    def __sub__(self, other: Exact | int) -> Exact:
        if isinstance(other, Exact) and self.rational is not None and other.rational is not None:
            return from_rational(self.rational - other.rational)
        return self + -other

    def __rsub__(self, other: int) -> Exact:
        return -self + other

    def __mul__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self._scaled(other)
        if other.rational is not None:
            return self._scaled(other.rational)
        if self.rational is not None:
            return other._scaled(self.rational)
        rounded = self.rounded or other.rounded
        if not (rounded or self.below or other.below):
            return _with_roots_squared(self.above * other.above)
        if rounded:
            first, second = folded(self.above), folded(other.above)
            product = _with_roots_squared(folded(first * second, sizes=abs(first) * abs(second)))
        else:
            product = _with_roots_squared(self.above * other.above)
        below = {
            factor: self.below.get(factor, 0) + other.below.get(factor, 0) for factor in {**self.below, **other.below}
        }
        return _in_lowest_terms(product, below, rounded)

    __rmul__ = __mul__

    def _scaled(self, scale: Any) -> Exact:
        if self.rational is not None:
            return from_rational(self.rational * scale)
        if scale == 1:
            return self
        if not scale:
            return ZERO
        return Exact(self.above.scaled(scale), self.below, self.rounded)

    def __truediv__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self._scaled(QQ.one / other)
        if other.rational:
            return self._scaled(1 / other.rational)
        return self * other.inverse()

    def __rtruediv__(self, other: int) -> Exact:
        return self.inverse() * other

    def __pow__(self, power: int) -> Exact:
        if power < 0:
            return self.inverse() ** -power
        if power == 0:
            return ONE
        if power < 2:
            return self
        if self.rational is not None:
            return from_rational(self.rational**power)
        if self.is_a_term:
            return _with_roots_squared(self.above.term_to_the(power))
        half = self ** (power // 2)
        if power % 2:
            return half * half * self
        return half * half

    def inverse(self) -> Exact:
        """1/value, with a denominator of surds rationalised."""
        if not self:
            raise ZeroDivisionError("division by an exact zero")
        if self.rational is not None:
            return from_rational(1 / self.rational)
        result = _reciprocal(self.above)
        if self.below:
            result *= ONE._numerator_over(self.below)
        return result.as_rounded() if self.rounded else result

    def _numerator_over(self, below: Denominator) -> Exact:
        """The numerator that this value has over the denominator `below`."""
        numerator = Exact(self.above)
        for factor, power in below.items():
            numerator *= Exact(factor) ** (power - self.below.get(factor, 0))
        return numerator

    def as_rounded(self) -> Exact:
        """With all its constants, those in the denominator too, multiplied into the coefficients."""
        above, below = self.above, {}
        for factor, power in self.below.items():
            if factor.generators.symbols:
                below[factor] = power
            else:
                above = above.scaled(folded(factor).element[()] ** -power)
        return Exact(folded(above), below, rounded=True)

    def __bool__(self) -> bool:
        """False for zero, also when it is disguised, as in sin² + cos² - 1."""
        if self.rational is not None:
            return bool(self.rational)
        above = self.above
        return above.generators.independent or len(above) == 1 or not vanishes(above)

    def is_written_as(self, other: Exact) -> bool:
        """Equal term by term, which needs no arithmetic to see."""
        if self.rational is not None or other.rational is not None:
            return bool(self.rational == other.rational)
        return self.above == other.above and self.below == other.below

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int):
            other = fraction(other)
        if not isinstance(other, Exact):
            return NotImplemented
        if self.is_written_as(other):
            return True
        return not (self._has_one_form() and other._has_one_form()) and not self - other

    def _has_one_form(self) -> bool:
        return self.rational is not None or (self.above.generators.independent and not self.below and not self.rounded)

    def __hash__(self) -> int:
        if self.rational is not None:
            return hash(self.rational)
        if self.above.generators.exprs:
            return hash(self.above)
        return hash(self.above.element[()])

    def subs(self, values: Mapping[sp.Symbol, Exact]) -> Exact:
        """Put in `values`, all at once."""
        if not self.symbols:
            return self
        present = {symbol: values[symbol] for symbol in self.symbols if symbol in values}
        if not present:
            return self
        result = _substituted(self.above, present, self.rounded)
        for factor, power in self.below.items():
            result /= _substituted(factor, present, self.rounded) ** power
        return result

    def at(self, point: Mapping[sp.Symbol, Any], library: Any = math) -> Any:
        """The number this takes at `point`: a float, or many digits with `PRECISE`."""
        value = sum(self.above.parts(point, library))
        for factor, power in self.below.items():
            value /= sum(factor.parts(point, library)) ** power
        return value

    def __float__(self) -> float:
        if self.term_count > 1:
            return float(self.at({}, PRECISE))  # the terms may nearly cancel
        return float(self.at({}, math))

    def sympy(self, digits: int = 15) -> sp.Expr:
        """As a SymPy expression; a rounded value has floats of so many digits."""
        if self.rational is not None:
            return QQ.to_sympy(self.rational)
        if self.rounded:
            terms = ((sp.Float(QQ.to_sympy(c), digits), powers) for c, powers in self.above.terms())
            numerator = sp.Add(*(sp.Mul(c, *(g**n for g, n in powers.items())) for c, powers in terms))
        else:
            numerator = self.above.sympy()
        return sp.Mul(numerator, *(factor.sympy() ** -power for factor, power in self.below.items()))

    def __repr__(self) -> str:
        return str(self.sympy())

    def __format__(self, specification: str) -> str:
        """In a message, 7.925 and not 317/40."""
        if (self.rounded and not self.symbols) or (
            self.rational is not None and self.rational.denominator not in (1, 3)
        ):
            return f"{float(self):.7g}"
        return repr(self)

    def __reduce__(self) -> tuple[Any, ...]:
        # SymPy's rings do not pickle.
        return exact, (self.sympy(DIGITS),)


def from_rational(rational: Any) -> Exact:
    """An element of QQ as a value."""
    if not rational:
        return ZERO
    value = object.__new__(Exact)
    value._above, value.below, value.rounded, value.symbols = None, _NO_FACTORS, False, _NO_SYMBOLS
    value.rational = rational
    return value


@lru_cache(maxsize=256)
def fraction(numerator: int, denominator: int = 1) -> Exact:
    if numerator == denominator:
        return ONE
    return from_rational(QQ(numerator, denominator))


ZERO, ONE = Exact(constant(QQ.zero)), Exact(constant(QQ.one))


def exact(value: Exact | sp.Expr | int) -> Exact:
    """An integer or a SymPy expression as an exact value."""
    if isinstance(value, Exact):
        return value
    if isinstance(value, int):
        return fraction(value)
    return _from_sympy(value)


def rounded(number: Any) -> Exact:
    """A number found with `PRECISE`."""
    return Exact(constant(as_rational(number)), rounded=True)


def total(values: Iterable[Exact]) -> Exact:
    return sum(values, ZERO)


def closed(expr: sp.Expr) -> Exact:
    """`expr` as one generator, with no look inside."""
    return Exact(generator(expr))


def applied(function: Callable[..., sp.Expr], *arguments: Exact) -> Exact:
    """A function of SymPy's, such as `sp.atan`, of exact values."""
    result = exact(function(*(argument.sympy(DIGITS) for argument in arguments)))
    if result.rounded and not any(each.symbols for each in (result, *arguments)):
        # The cosine of a rounded right angle is noise, and no sum shows it.
        significant = abs(float(result)) > NOISE * min(abs(float(argument)) for argument in arguments)
        if not significant:
            return ZERO
    return result


def rational_root(rational: Any) -> Exact | None:
    """The square root of a positive element of QQ in surds of primes; None if that is no tidy form."""
    if rational is None or rational < 0:
        return None
    bottom = int(rational.denominator)
    square = int(rational.numerator) * bottom
    if math.isqrt(square) ** 2 == square:
        return fraction(math.isqrt(square), bottom)
    if square > _LARGEST_RADICAND:
        return None
    root = fraction(1, bottom)
    for prime, power in sp.factorint(square).items():
        root *= int(prime) ** int(power // 2)
        if power % 2:
            root *= closed(sp.Pow(prime, sp.S.Half, evaluate=False))
    return root


@lru_cache(maxsize=8192)
def _from_sympy(expr: sp.Expr) -> Exact:
    if expr.is_Symbol:
        return closed(expr)
    if expr.is_Rational:
        return fraction(expr.p, expr.q)
    if expr.is_Float:
        return rounded(PRECISE.mpf(expr._mpf_))
    if expr.is_Add:
        return total(map(_from_sympy, expr.args))
    if expr.is_Mul:
        return math.prod(map(_from_sympy, expr.args), start=ONE)
    if expr.is_Pow and expr.exp.is_Integer:
        return _from_sympy(expr.base) ** int(expr.exp)
    if expr.is_Pow and expr.exp.is_Rational and expr.exp.q == 2:
        if expr.base.is_Rational and (root := rational_root(QQ.from_sympy(expr.base))):
            return root**expr.exp.p
        return closed(sp.Pow(expr.base, sp.S.Half, evaluate=False)) ** expr.exp.p
    if isinstance(expr, sp.log) and expr.args[0].is_Rational and 0 < expr.args[0].p * expr.args[0].q < 10**12:
        return total(closed(sp.log(prime)) * power for prime, power in sp.factorrat(expr.args[0]).items())
    if expr.has(sp.zoo, sp.nan, sp.oo, -sp.oo):
        raise ZeroDivisionError("a value that is not finite")
    if expr.has(sp.I):
        raise ArithmeticError("a value that is not real")
    if not expr.free_symbols and expr.has(sp.Float):
        return rounded(evaluate(expr, {}, PRECISE))
    return closed(expr)


def _with_roots_squared(polynomial: Polynomial) -> Exact:
    """With (√r)² put as r, so that each root stands to the power 0 or 1."""
    generators = polynomial.generators
    if not generators.roots:
        return Exact(polynomial)
    raised = [place for place in generators.roots if any(not 0 <= powers[place] <= 1 for powers in polynomial.element)]
    if not raised:
        return Exact(polynomial)
    place, squares = raised[0], dict[int, dict[Any, Any]]()
    for powers, coefficient in polynomial.element.items():
        pairs, single = divmod(powers[place], 2)
        squares.setdefault(pairs, {})[(*powers[:place], single, *powers[place + 1 :])] = coefficient
    radicand = _from_sympy(generators.roots[place])
    return total(
        _with_roots_squared(trimmed(generators, polynomial.element.new(terms))) * radicand**pairs
        for pairs, terms in squares.items()
    )


def _reciprocal(polynomial: Polynomial) -> Exact:
    """A sum of surds is rationalised by its conjugate: 1/(a + b√r) = (a - b√r)/(a² - b²r)."""
    generators = polynomial.generators
    if len(polynomial) == 1:
        return _with_roots_squared(polynomial.reciprocal())
    if not generators.symbols and len(generators.exprs) > _MOST_SURDS:
        return Exact(polynomial).as_rounded().inverse()
    if generators.independent and len(generators.roots) == len(generators.exprs):
        parts = polynomial.collected((0,))
        conjugate = Exact(polynomial) - 2 * Exact(parts[(1,)]) * closed(generators.exprs[0])
        return conjugate / (conjugate * Exact(polynomial))
    term, factors = factored(polynomial)
    return _reciprocal(term) * Exact(ONE.above, factors)


def _in_lowest_terms(numerator: Exact, below: Denominator, rounded: bool = False) -> Exact:
    """`numerator` over `below`, with the factors that they share cancelled."""
    above, kept = numerator.above, dict(numerator.below)
    for factor, power in below.items():
        while power and (shorter := above.divided_by(factor)) is not None:
            above, power = shorter, power - 1
        if power:
            kept[factor] = kept.get(factor, 0) + power
    value = Exact(above, kept)
    if rounded or numerator.rounded:
        return value.as_rounded()
    return value


def _substituted(polynomial: Polynomial, values: Mapping[sp.Symbol, Exact], rounded: bool) -> Exact:
    places = polynomial.generators.holding(values)
    bases = []
    for place in places:
        expr = polynomial.generators.exprs[place]
        if expr.is_Symbol:
            bases.append(values[expr])
        else:
            bases.append(_reopened(expr, values))
    if not rounded and all(base.is_a_term or base is ZERO for base in bases):
        terms = tuple([base.above for base in bases])
        return _with_roots_squared(polynomial.with_terms(places, terms))
    result = ZERO
    for powers, rest in polynomial.collected(places).items():
        part = Exact(rest, rounded=rounded)
        for base, power in zip(bases, powers, strict=True):
            if power:
                part *= base**power
        result += part
    return result


def _reopened(expr: sp.Expr, values: Mapping[sp.Symbol, Exact]) -> Exact:
    """A generator such as sin(πx/L), with `values` put into its arguments."""
    arguments = [_from_sympy(arg).subs(values) for arg in expr.args]
    if isinstance(expr, sp.Max | sp.Min | sp.Abs) and any(argument.symbols for argument in arguments):
        # SymPy compares symbols very slowly, and would take a coordinate for positive.
        return closed(expr.func(*(argument.sympy(DIGITS) for argument in arguments), evaluate=False))
    return applied(expr.func, *arguments)


PI = exact(sp.pi)
