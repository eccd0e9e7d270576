"""Exact values in the form a textbook would print."""

from __future__ import annotations

from functools import lru_cache

import sympy as sp
from sympy.polys.domains import QQ

from stepsolver.algebra.exact import Exact
from stepsolver.algebra.polynomials import as_sympy, factored

_LONGEST_TO_FACTOR = 40


def tidy(value: Exact) -> sp.Expr:
    """As a product of factors over a product of factors, unless that is longer than the plain sum."""
    if not value:
        return sp.S.Zero
    if value.rounded or not value.symbols or (len(value.terms) == 1 and not value.below):
        return value.sympy()
    return _factored(value)


@lru_cache(maxsize=4096)
def _factored(value: Exact) -> sp.Expr:
    plain = value.sympy()
    if len(value.terms) > _LONGEST_TO_FACTOR:
        return plain
    if any(power.exp.is_Integer and power.exp > 1 and isinstance(power.base, sp.sin) for power in plain.atoms(sp.Pow)):
        return sp.factor_terms(sp.trigsimp(plain, method="fu"))
    content, common, factors = factored(frozenset(value.terms.items()))
    pieces = [as_sympy(dict(factor)) ** power for factor, power in factors]
    pieces += [as_sympy(dict(factor)) ** -power for factor, power in (value.below or {}).items()]
    rest = sp.Mul(as_sympy({common: QQ.one}), *pieces)
    coefficient = QQ.to_sympy(content)
    # SymPy would multiply a lone number back into the sum.
    return sp.Mul(coefficient, rest, evaluate=False) if rest.is_Add and abs(coefficient) != 1 else coefficient * rest
