"""Exact values in the form a textbook would print."""

from __future__ import annotations

import math
from functools import lru_cache

import sympy as sp
from sympy.polys.domains import QQ

from stepsolver.algebra.exact import ONE, Denominator, Exact
from stepsolver.algebra.polynomials import as_sympy, factored

_LONGEST_TO_FACTOR = 40


def tidy(value: Exact) -> sp.Expr:
    """As a product of factors over a product of factors."""
    if not value:
        return sp.S.Zero
    if value.rounded or not value.symbols or (len(value.terms) == 1 and not value.below):
        return value.sympy()
    return _factored(value)


def _product(factors: Denominator) -> sp.Expr:
    """D⁴ − d⁴ stays whole: two terms read better than their factors."""
    if len(factors) > 1 and sum(factors.values()) < 5:
        whole = math.prod((Exact(dict(factor)) ** power for factor, power in factors.items()), start=ONE)
        if len(whole.terms) == 2:
            return whole.sympy()
    return sp.Mul(*(as_sympy(dict(factor)) ** power for factor, power in factors.items()))


@lru_cache(maxsize=4096)
def _factored(value: Exact) -> sp.Expr:
    plain = value.sympy()
    if len(value.terms) > _LONGEST_TO_FACTOR:
        return plain
    if any(power.exp.is_Integer and power.exp > 1 and isinstance(power.base, sp.sin) for power in plain.atoms(sp.Pow)):
        return sp.factor_terms(sp.trigsimp(plain, method="fu"))
    content, common, factors = factored(frozenset(value.terms.items()))
    rest = sp.Mul(as_sympy({common: QQ.one}), _product(dict(factors)), 1 / _product(value.below or {}))
    coefficient = QQ.to_sympy(content)
    # SymPy would multiply a lone number back into the sum.
    return sp.Mul(coefficient, rest, evaluate=False) if rest.is_Add and abs(coefficient) != 1 else coefficient * rest
