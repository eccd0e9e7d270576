"""The factors that exact values are built from: symbols, surds, and anything SymPy leaves closed."""

from __future__ import annotations

import math
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import mpmath
import sympy as sp

Monomial = tuple[tuple[int, int], ...]  # (atom number, power), by atom number

PRECISE: Any = mpmath.mp.clone()
PRECISE.dps = 70


@dataclass(frozen=True, slots=True)
class Atom:
    expr: sp.Expr
    symbols: frozenset[sp.Symbol]
    # No polynomial identity ties it to other such atoms, so a sum of them is zero only term by term.
    independent: bool
    radicand: sp.Expr | None


ATOMS: list[Atom] = []
_NUMBERS: dict[sp.Expr, int] = {}
_ENTERING = threading.Lock()


def atom_number(expr: sp.Expr) -> int:
    """The number under which `expr` stands in monomials."""
    number = _NUMBERS.get(expr)
    if number is None:
        radicand = expr.base if expr.is_Pow and expr.exp == sp.S.Half else None
        of_integer = (radicand is not None or isinstance(expr, sp.log)) and expr.args[0].is_Integer
        independent = bool(expr.is_Symbol or expr is sp.pi or (of_integer and sp.isprime(expr.args[0])))
        with _ENTERING:
            number = _NUMBERS.setdefault(expr, len(ATOMS))
            if number == len(ATOMS):
                ATOMS.append(Atom(expr, frozenset(expr.free_symbols), independent, radicand))
    return number


@lru_cache(maxsize=8192)
def named(name: str, **assumptions: bool) -> sp.Symbol:
    """One object for each symbol, so that dictionaries find it by identity and not by SymPy's slow equality."""
    return ATOMS[atom_number(sp.Symbol(name, **assumptions))].expr


def merged(first: Monomial, second: Monomial) -> Monomial:
    powers = dict(first)
    for atom, power in second:
        powers[atom] = powers.get(atom, 0) + power
    return tuple(sorted(item for item in powers.items() if item[1]))


def evaluate(expr: sp.Expr, point: Mapping[sp.Symbol, Any], library: Any = math) -> Any:
    """The number that `expr` takes at `point`, in floats or with `PRECISE`. Far quicker than `evalf`."""
    if expr.is_Symbol:
        return point[expr]
    if expr.is_Rational:
        return expr.p / expr.q if library is math else library.mpf(expr.p) / expr.q
    if not expr.args:
        return float(expr) if library is math else library.mpf(expr.evalf(library.dps)._mpf_)
    parts = [evaluate(arg, point, library) for arg in expr.args]
    if expr.is_Add:
        return sum(parts)
    if expr.is_Mul:
        return math.prod(parts)
    if expr.is_Pow:
        return parts[0] ** parts[1]
    name = type(expr).__name__
    if name == "SingularityFunction":
        return (parts[0] - parts[1]) ** parts[2] if parts[0] >= parts[1] else 0
    if name in ("Max", "Min"):
        return (max if name == "Max" else min)(parts, key=lambda part: part.real)
    if name == "cot":
        return 1 / library.tan(*parts)
    return getattr(library, {"Abs": "fabs", "ceiling": "ceil"}.get(name, name))(*parts)
