"""Proofs of the sign of a value whose symbols are positive and meet some conditions.

A sign here is weak: (a - b)² is positive, although it touches zero. None means that no proof was found.
The conditions are removed by writing the symbols in new ones that are merely positive; then the value is factored, and
each factor is settled by its coefficients, by Sturm's theorem or by its discriminant.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Any

import sympy as sp
from sympy.polys.domains import QQ

from stepsolver.algebra.calculus import coefficients, is_polynomial
from stepsolver.algebra.cone import Form, edges_of, height, linear_terms
from stepsolver.algebra.exact import ONE, Exact, applied, closed, exact, fraction, total
from stepsolver.algebra.identities import without_squared_sines
from stepsolver.algebra.numeric import PRECISE
from stepsolver.algebra.polynomials import Polynomial, factored
from stepsolver.algebra.rounding import folded

_PI = exact(sp.pi)
_LONGEST_TO_FACTOR = 60
_MOST_TERMS = 1500  # past this, a sign is left open


def plain_sign(value: Exact) -> int | None:
    """The sign of a constant, or of a polynomial in positive symbols whose terms all have one sign."""
    if not value.symbols:
        if not value:
            return 0
        number = value.rational or PRECISE.convert(value.at({}, PRECISE)).real
        return 1 if number > 0 else -1
    if value.below:
        return None
    return _sign_of_terms(value.above)


def _sign_of_number(number: Any) -> int:
    if number > 0:
        return 1
    if number < 0:
        return -1
    return 0


def _sign_of_terms(polynomial: Polynomial) -> int | None:
    if polynomial.generators.constants:
        polynomial = folded(polynomial)
    if not all(expr.is_Symbol and expr.is_positive for expr in polynomial.generators.exprs):
        return None
    return _sign_of_sum(1 if coefficient > 0 else -1 for coefficient in polynomial.element.values())


def _sign_of_sum(signs: Iterable[int | None]) -> int | None:
    """The sign of a sum of terms with these signs."""
    found = 0
    for sign in signs:
        if sign is None or sign * found < 0:
            return None
        found = found or sign
    return found


class Prover:
    """`conditions` are the values known to be above zero."""

    def __init__(self, conditions: Sequence[Exact] = ()) -> None:
        self.conditions = [condition for condition in conditions if plain_sign(condition) != 1]

    def sign(self, value: Exact) -> int | None:
        """1, 0 or -1 where that is proved, and otherwise None."""
        if (plain := plain_sign(value)) is not None:
            return plain
        if not value:
            return 0
        if not all(symbol.is_positive for symbol in value.symbols):
            return None
        of_denominator = self._of_product(value.below.items())
        if of_denominator is None:
            return None
        of_numerator = self._of_polynomial(value.above, value.rounded)
        if of_numerator is None:
            return None
        return of_denominator * of_numerator

    def _of_product(self, factors: Iterable[tuple[Polynomial, int]]) -> int | None:
        product = 1
        for factor, power in factors:
            if power % 2:
                sign = self._of_factor(Exact(factor))
                if not sign:
                    return None
                product *= sign
        return product

    def _of_polynomial(self, polynomial: Polynomial, rounded: bool) -> int | None:
        if len(polynomial) > 1 and (sign := self._of_factor(Exact(polynomial, rounded=rounded))):
            return sign
        if len(polynomial) > _LONGEST_TO_FACTOR or (rounded and len(polynomial) > 1):
            return None
        term, factors = factored(polynomial)
        if len(term.generators.exprs) + sum(factors.values()) < 2 and factors:
            return None
        ((coefficient, powers),) = term.terms()
        signs = [self._of_generator(expr) for expr, power in powers.items() if power % 2]
        signs.append(self._of_product(factors.items()))
        if None in signs:
            return None
        return math.prod(filter(None, signs), start=_sign_of_number(coefficient))

    def _of_factor(self, value: Exact) -> int | None:
        if (plain := plain_sign(value)) is not None:
            return plain
        functions = [expr for expr in value.above.generators.exprs if expr.free_symbols and not expr.is_Symbol]
        if functions:
            return self._with_functions(value, functions) or self._by_a_condition(value) or self._by_pythagoras(value)
        conditions = _bearing_on(value, self.conditions)
        if not conditions:
            return _in_positive_symbols(value)
        return _prover_for(conditions).under_conditions(value)

    def under_conditions(self, value: Exact) -> int | None:
        """The sign of a polynomial in symbols alone, by the conditions that bear on it."""
        if (form := linear_terms(value)) is not None and value.symbols <= self._cone_symbols:
            sign = _sign_of_sum(_sign_of_number(height(form, edge)) for edge in self._edges)
            if sign or not self._nonlinear:
                return sign
        if self._slack_substitution is not None:
            change, rest = self._slack_substitution
            if sign := rest.sign(value.subs(change)):
                return sign
        return self._by_a_condition(value) or FREE.sign(self._on_the_cone(value))

    def _by_a_condition(self, value: Exact) -> int | None:
        """As a multiple of a condition that is not linear."""
        related = (condition for condition in self._nonlinear if condition.symbols <= value.symbols)
        return next(filter(None, (plain_sign(value / condition) for condition in related)), None)

    @cached_property
    def _nonlinear(self) -> list[Exact]:
        return [condition for condition in self.conditions if linear_terms(condition) is None]

    @cached_property
    def _faces(self) -> list[Form]:
        return [form for form in map(linear_terms, self.conditions) if form is not None]

    @cached_property
    def _cone_symbols(self) -> frozenset[sp.Symbol]:
        return frozenset(key for face in self._faces for key in face if key is not None)

    @cached_property
    def _edges(self) -> list[Form]:
        return edges_of(sorted(self._cone_symbols, key=str), self._faces)

    def _on_the_cone(self, value: Exact) -> Exact:
        """With each symbol as a positive mix of the edges, and the denominator of the mix multiplied away."""
        weights = [exact(sp.Dummy(f"w{number}", positive=True)) for number in range(len(self._edges))]

        def mix(key: sp.Symbol | None) -> Exact:
            parts = (edge.get(key, 0) for edge in self._edges)
            return total(w * fraction(part.numerator, part.denominator) for w, part in zip(weights, parts, strict=True))

        scale, shrunk = sp.Dummy("h", positive=True), {}
        for symbol in self._cone_symbols & value.symbols:
            shrunk[symbol] = exact(symbol) / exact(scale)
        _, homogeneous = value.subs(shrunk).above.without_monomial()
        mixed = {symbol: mix(symbol) for symbol in shrunk} | {scale: mix(None)}
        return Exact(homogeneous, rounded=value.rounded).subs(mixed)

    @cached_property
    def _slack_substitution(self) -> tuple[dict[sp.Symbol, Exact], Prover] | None:
        """A change of one symbol that meets a nonlinear condition by itself: P > qL becomes P = qL + δ."""
        for condition in self._nonlinear:
            others = [each for each in self.conditions if each is not condition]
            prover, slack = Prover(others), exact(sp.Dummy("d", positive=True))
            for symbol in sorted(condition.symbols, key=lambda each: (each in self._cone_symbols, each.name)):
                line = coefficients(condition, symbol) or []
                if len(line) != 2:
                    continue
                intercept, slope = line
                rising = prover.sign(slope)
                if rising and prover.sign(intercept) == -rising:
                    bound = -intercept / slope
                    within_bound = bound + slack if rising > 0 else bound / (1 + slack)
                    change = {symbol: within_bound}
                    return change, Prover([_without_denominator(each.subs(change)) for each in others])
        return None

    def _with_functions(self, value: Exact, functions: list[sp.Expr]) -> int | None:
        """Each function counts as a quantity of its own sign; a + b√r is also settled by a² - b²r."""
        generators = value.above.generators
        place = generators.places[functions[0]]
        parts = {
            power: Exact(rest, rounded=value.rounded) for (power,), rest in value.above.collected((place,)).items()
        }
        inner = self._of_generator(functions[0])
        signs = {power: self._of_multiple(rest, inner, power) for power, rest in parts.items()}
        if (shared := _sign_of_sum(signs.values())) or place not in generators.roots or len(parts) < 2:
            return shared
        larger = self.sign(parts[0] ** 2 - parts[1] ** 2 * exact(generators.roots[place]))
        if not larger:
            return larger
        if larger > 0:
            return signs[0]
        return signs[1]

    def _of_multiple(self, coefficient: Exact, base_sign: int | None, power: int) -> int | None:
        """The sign of coefficient·base^power."""
        if power % 2 == 0:
            return self.sign(coefficient)
        if not base_sign:
            return None
        sign = self.sign(coefficient)
        if sign is None:
            return None
        return sign * base_sign

    def _by_pythagoras(self, value: Exact) -> int | None:
        """With each sin² written as 1 - cos²."""
        squared = (expr for _, powers in value.above.terms() for expr, power in powers.items() if power > 1)
        if not any(expr.func is sp.sin for expr in squared):
            return None
        return self.sign(applied(without_squared_sines, value))

    def _of_generator(self, expr: sp.Expr) -> int | None:
        if not expr.free_symbols:
            return plain_sign(closed(expr))
        if expr.is_Symbol or isinstance(expr, sp.exp | sp.cosh | sp.Abs | sp.acos):
            return 1
        argument = exact(expr.args[0])
        if expr.is_Pow:
            if expr.exp == sp.S.Half or self.sign(argument) == 1:
                return 1
            return None
        if isinstance(expr, sp.log):
            return self.sign(argument - 1)
        if isinstance(expr, sp.sinh | sp.atan | sp.asin):
            return self.sign(argument)
        if isinstance(expr, sp.sin):
            return self._of_sine(argument)
        if isinstance(expr, sp.cos):
            return self._of_sine(argument + _PI / 2)
        if isinstance(expr, sp.tan):
            return self._of_sine(2 * argument)
        if isinstance(expr, sp.Max):
            return self._of_extreme(expr, decisive=1)
        if isinstance(expr, sp.Min):
            return self._of_extreme(expr, decisive=-1)
        return None

    def _of_extreme(self, extreme: sp.Expr, decisive: int) -> int | None:
        """One positive argument settles a maximum, and one negative argument a minimum."""
        signs = [self.sign(exact(argument)) for argument in extreme.args]
        if decisive in signs:
            return decisive
        return _sign_of_sum(signs) or None

    def _of_sine(self, angle: Exact) -> int | None:
        """sin θ has the sign (-1)ⁿ where nπ < θ < (n + 1)π."""
        for half_turns in range(-2, 3):
            if self.sign(angle - _PI * half_turns) == 1 and self.sign(_PI * (half_turns + 1) - angle) == 1:
                return -1 if half_turns % 2 else 1
        return None


FREE = Prover()


@lru_cache(maxsize=256)
def _prover_for(conditions: tuple[Exact, ...]) -> Prover:
    return Prover(conditions)


def _bearing_on(value: Exact, conditions: Sequence[Exact]) -> tuple[Exact, ...]:
    """The conditions that are linked to the value through their symbols."""
    symbols = value.symbols
    while True:
        linked = tuple(condition for condition in conditions if not condition.symbols.isdisjoint(symbols))
        reached = symbols.union(*(condition.symbols for condition in linked))
        if reached == symbols:
            return linked
        symbols = reached


def _without_denominator(condition: Exact) -> Exact:
    """The same condition without a positive denominator."""
    if condition.below and FREE.sign(Exact(ONE.above, condition.below)) == 1:
        return condition.numerator
    return condition


@lru_cache(maxsize=4096)
def _in_positive_symbols(value: Exact) -> int | None:
    """Of a polynomial whose terms have both signs, with no condition on its symbols."""
    if value.term_count > _MOST_TERMS:
        return None
    bare = Exact(value.above.without_monomial()[1], rounded=value.rounded)
    numbers = folded(bare.above)
    # The first and the last term prevail where the symbols are extreme.
    if (numbers.element[max(numbers.element)] > 0) != (numbers.element[min(numbers.element)] > 0):
        return None
    if (single := _in_one_variable(numbers)) is not None:
        crossed = any(power % 2 and factor.count_roots(0) for factor, power in single.sqf_list()[1])
        if crossed:
            return None
        return int(sp.sign(single.LC()))
    symbols = [symbol for symbol in sorted(bare.symbols, key=str) if is_polynomial(bare, symbol)]
    for powers in sorted((coefficients(bare, symbol) or [] for symbol in symbols), key=len)[:3]:
        if sign := _sign_of_sum(FREE.sign(power) for power in powers):
            return sign
        if len(powers) == 3 and FREE.sign(powers[1] ** 2 - 4 * powers[0] * powers[2]) in (0, -1):
            return FREE.sign(powers[0] + powers[2])
    return None


def _in_one_variable(polynomial: Polynomial) -> sp.Poly | None:
    """As a polynomial in one ratio of the symbols, such as P/qL, if it is one."""
    first, last = min(polynomial.element), max(polynomial.element)
    stride = [high - low for low, high in zip(first, last, strict=True)]
    lead = next(place for place, step in enumerate(stride) if step)
    terms = {}
    for powers, coefficient in polynomial.element.items():
        offset = [power - low for low, power in zip(first, powers, strict=True)]
        if any(own * stride[lead] != step * offset[lead] for own, step in zip(offset, stride, strict=True)):
            return None
        terms[offset[lead],] = coefficient
    return sp.Poly.from_dict(terms, sp.Dummy("ratio"), domain=QQ)
