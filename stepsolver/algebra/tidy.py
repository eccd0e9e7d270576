"""Exact values in the form a textbook would print."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping
from functools import lru_cache

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Denominator, Exact, applied, closed, from_rational
from stepsolver.algebra.identities import without_squared_sines
from stepsolver.algebra.polynomials import factored

_LONGEST_TO_FACTOR = 40


def tidy(value: Exact) -> sp.Expr:
    """As a product of factors over a product of factors."""
    if not value:
        return sp.S.Zero
    if value.rounded or not value.symbols or (value.term_count == 1 and not value.below):
        return value.sympy()
    return _factored(value)


def by_cause(value: Exact, causes: Mapping[sp.Symbol, Hashable]) -> list[Exact]:
    """The parts of a sum, one for each set of `causes` that its terms hold. Those with fewer come first."""
    in_denominator = {symbol for factor in value.below for symbol in factor.generators.symbols}
    parts: dict[frozenset[Hashable], Exact] = {}
    for number, powers in value.above.terms():
        cause = frozenset(causes[g] for g in powers if g in causes and g not in in_denominator)
        term = math.prod((closed(g) ** power for g, power in powers.items()), start=from_rational(number))
        parts[cause] = parts.get(cause, ZERO) + term
    if len(parts) < 2:
        return [value]
    over = Exact(ONE.above, value.below)
    return [parts[cause] * over for cause in sorted(parts, key=lambda cause: (len(cause), sorted(map(str, cause))))]


def _product(factors: Denominator) -> sp.Expr:
    """D⁴ − d⁴ stays whole: two terms read better than their factors."""
    if len(factors) > 1 and sum(factors.values()) < 5:
        whole = math.prod((Exact(factor) ** power for factor, power in factors.items()), start=ONE)
        if whole.term_count == 2:
            return whole.sympy()
    return sp.Mul(*(factor.sympy() ** power for factor, power in factors.items()))


@lru_cache(maxsize=4096)
def _factored(value: Exact) -> sp.Expr:
    plain = value.sympy()
    if value.term_count > _LONGEST_TO_FACTOR:
        return plain
    sines = [g for _, powers in value.above.terms() for g, power in powers.items() if power > 1 and g.func is sp.sin]
    if any(sine.free_symbols for sine in sines):
        return sp.factor_terms(sp.trigsimp(plain, method="fu"))
    if sines:
        value = min(value, applied(without_squared_sines, value), key=lambda each: each.term_count)
    term, factors = factored(value.above)
    coefficient, monomial = term.sympy().as_coeff_Mul()
    rest = sp.Mul(monomial, _product(factors), 1 / _product(value.below))
    if rest.is_Add and abs(coefficient) != 1:
        # SymPy would multiply a lone number back into the sum.
        return sp.Mul(coefficient, rest, evaluate=False)
    return coefficient * rest
