"""The number that an expression takes at a point: in floats for drawing, or to many digits with mpmath."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import mpmath
import sympy as sp

DIGITS = 120  # that a value with no closed form is carried to
NOISE = 1e-70  # a sum of such values that cancels to this share of its terms is zero

PRECISE: Any = mpmath.mp.clone()
PRECISE.dps = DIGITS + 10

_LIBRARY_NAMES = {"Abs": "fabs", "ceiling": "ceil"}


def number(rational: Any, library: Any = math) -> Any:
    """An element of QQ as a number of the library."""
    if library is math:
        return int(rational.numerator) / int(rational.denominator)
    return library.mpf(int(rational.numerator)) / int(rational.denominator)


def evaluate(expr: sp.Expr, point: Mapping[sp.Symbol, Any], library: Any = math) -> Any:
    """`library` is `math` or a context of mpmath. Far quicker than `evalf`, and unlike `lambdify` it runs no code."""
    if expr.is_Symbol:
        return point[expr]
    if expr.is_Rational:
        return number(expr, library)
    if not expr.args:
        if library is math:
            return float(expr)
        return library.mpf(PRECISE.mpf(expr.evalf(PRECISE.dps)._mpf_))
    parts = [evaluate(arg, point, library) for arg in expr.args]
    if expr.is_Add:
        return sum(parts)
    if expr.is_Mul:
        return math.prod(parts)
    if expr.is_Pow:
        if expr.exp.is_Integer:
            return parts[0] ** int(expr.exp)
        return parts[0] ** parts[1]
    return _function(type(expr).__name__, parts, library)


def _function(name: str, parts: list[Any], library: Any) -> Any:
    if name == "SingularityFunction":
        x, origin, power = parts
        return (x - origin) ** power if x >= origin else 0
    if name == "Max":
        return max(parts, key=lambda part: part.real)
    if name == "Min":
        return min(parts, key=lambda part: part.real)
    if name in ("cot", "sec"):
        return 1 / (library.tan if name == "cot" else library.cos)(*parts)
    if name in ("sinh", "cosh") and not hasattr(library, name):
        rising = library.exp(*parts)
        if name == "cosh":
            return (rising + 1 / rising) / 2
        return (rising - 1 / rising) / 2
    return getattr(library, _LIBRARY_NAMES.get(name, name))(*parts)


def cancels(parts: list[Any]) -> bool:
    """Whether numbers found with `PRECISE` add up to nothing but noise."""
    return bool(abs(sum(parts)) <= NOISE * sum(map(abs, parts)))
