"""Whether a polynomial with terms is zero all the same, as sin² + cos² - 1 is."""

from __future__ import annotations

import zlib
from functools import lru_cache

import sympy as sp

from stepsolver.algebra.numeric import PRECISE, cancels
from stepsolver.algebra.polynomials import Polynomial
from stepsolver.algebra.rounding import folded


@lru_cache(maxsize=4096)
def vanishes(polynomial: Polynomial) -> bool:
    """True only where it is proved. Constants such as sin 37° are compared by their digits."""
    numbers = folded(polynomial)
    if not numbers or numbers.generators.independent:
        return not numbers
    if _disproved(polynomial):
        return False
    expr = polynomial.sympy()
    for rewrite in (without_squared_sines, _by_exponentials):
        if _has_no_terms(rewrite(expr)):
            return True
    return bool(sp.simplify(expr) == 0)


def _disproved(polynomial: Polynomial) -> bool:
    """One point at which it is not zero settles the matter; any number at which it is zero settles nothing."""
    for trial in range(3):
        seeds = {symbol: zlib.crc32(f"{trial}{symbol.name}".encode()) for symbol in polynomial.generators.symbols}
        point = {symbol: PRECISE.mpf(seed % 9973 + 997) / 5003 for symbol, seed in seeds.items()}
        if not cancels(polynomial.parts(point, PRECISE)):
            return True
    return False


def without_squared_sines(expr: sp.Expr) -> sp.Expr:
    """Expanded, with sin² as 1 - cos²."""
    powers = (power for power in expr.atoms(sp.Pow) if power.base.func is sp.sin and power.exp.is_Integer)
    changes = {
        power: (1 - sp.cos(*power.base.args) ** 2) ** (power.exp // 2) * power.base ** (power.exp % 2)
        for power in powers
        if power.exp > 1
    }
    return sp.expand(expr.xreplace(changes))


def _by_exponentials(expr: sp.Expr) -> sp.Expr:
    return sp.expand(sp.numer(sp.together(expr.rewrite(sp.exp))))


def _has_no_terms(expanded: sp.Expr) -> bool:
    """Term by term in the symbols, with the constants that multiply each added up."""
    if expanded == 0:
        return True
    groups: dict[sp.Expr, list[sp.Expr]] = {}
    for term in sp.Add.make_args(expanded):
        constant, rest = term.as_independent(*expanded.free_symbols, as_Add=False)
        groups.setdefault(rest, []).append(constant)
    if any(len(constants) == 1 for constants in groups.values()):
        return False
    return all(
        cancels([PRECISE.convert(constant.evalf(PRECISE.dps)._to_mpmath(PRECISE.prec)) for constant in constants])
        for constants in groups.values()
    )
