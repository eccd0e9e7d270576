"""The places in 0 < t < 1 where a function with no other symbol changes sign, to many digits.

The interval is first cut into pieces that are proved to hold one change at most: a polynomial by SymPy's isolating
intervals, a square root or a logarithm by reducing it to a polynomial, and anything else by interval arithmetic.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import sympy as sp
from mpmath.ctx_iv import MPIntervalContext
from sympy.polys.domains import QQ

from stepsolver.algebra.calculus import derivative, is_polynomial
from stepsolver.algebra.exact import Exact, exact
from stepsolver.algebra.numeric import PRECISE, cancels, number
from stepsolver.algebra.polynomials import Polynomial
from stepsolver.algebra.rounding import folded

T = sp.Dummy("t", positive=True)

_RESOLUTION = PRECISE.mpf(10) ** -13  # places closer than this, to each other or to an end, are not told apart
_MOST_PIECES = 600
_HIGHEST_DERIVATIVE = 6
_INVERSE_FUNCTIONS = (sp.log, sp.asin, sp.acos, sp.atan)
_INTERVALS: Any = MPIntervalContext()


class NotIsolatedError(ArithmeticError):
    """The changes of sign could not be told apart."""


def crossings(function: Exact) -> list[Any]:
    """In rising order, as numbers of `PRECISE`. Only the numerator counts."""
    if T not in function.above.generators.symbols:
        return []
    numerator = function.numerator
    return _between(numerator, _cuts(numerator))


def _cuts(function: Exact) -> list[Any]:
    """Places that, with 0 and 1, leave one change of sign at most between neighbours."""
    numerator = function.above
    _, bare = numerator.without_monomial()
    if bare.generators.exprs == numerator.generators.exprs:
        numerator = bare
    function = Exact(numerator, {}, function.rounded)
    generators = function.above.generators
    if is_polynomial(function, T):
        return _isolating(function.above)
    functions = [place for place in generators.holding([T]) if generators.exprs[place] != T]
    if functions and all(
        place in generators.roots or generators.exprs[place].func in _INVERSE_FUNCTIONS for place in functions
    ):
        # The outermost first: a logarithm before the root in it, and a long radicand before a short one.
        place = max(functions, key=lambda each: (each not in generators.roots, sp.count_ops(generators.exprs[each])))
        parts = {
            power: Exact(rest, {}, function.rounded) for (power,), rest in function.above.collected((place,)).items()
        }
        if place in generators.roots:
            return _cuts_with_a_root(parts, exact(generators.roots[place]))
        if parts.keys() <= {0, 1}:
            # Divided by what multiplies the logarithm, it has a slope without one.
            return [*crossings(parts[1]), *crossings(derivative(function / parts[1], T))]
    return _enclosed(function)


def _isolating(polynomial: Polynomial) -> list[Any]:
    numbers = folded(polynomial)
    if not numbers.generators.exprs:
        return []
    single = sp.Poly.from_dict(dict(numbers.element), T, domain=QQ)
    return [number(end, PRECISE) for ends, _ in single.intervals(inf=0, sup=1, fast=True) for end in ends]


def _cuts_with_a_root(parts: dict[int, Exact], radicand: Exact) -> list[Any]:
    """a + b√r is zero only where a² - b²r is, which crosses zero there or else turns."""
    norm = parts.get(0, exact(0)) ** 2 - parts[1] ** 2 * radicand
    if not norm:
        raise NotIsolatedError
    return [*crossings(norm), *crossings(derivative(norm.numerator, T))]


def _enclosed(function: Exact) -> list[Any]:
    """Halves the interval until some derivative is bounded away from zero on each piece; then Rolle's theorem."""
    slopes, cuts = [function], []
    for _ in range(_HIGHEST_DERIVATIVE):
        slopes.append(derivative(slopes[-1], T))
    waiting = [(PRECISE.zero, PRECISE.one)]
    for _ in range(_MOST_PIECES):
        low, high = waiting.pop()
        order = next((order for order, slope in enumerate(slopes) if _avoids_zero(slope, low, high)), None)
        if order is None and high - low > _RESOLUTION:
            waiting += [(low, (low + high) / 2), ((low + high) / 2, high)]
            continue
        inner: list[Any] = []
        for slope in reversed(slopes[1 : order or 0]):
            inner = _between(slope, inner, low, high)
        cuts += [low, *inner]
        if not waiting:
            return cuts
    raise NotIsolatedError


def _avoids_zero(function: Exact, low: Any, high: Any) -> bool:
    try:
        bounds = _INTERVALS.convert(function.at({T: _INTERVALS.mpf([low, high])}, _INTERVALS))
    except (ValueError, ZeroDivisionError, AttributeError):
        return False  # it has no real bounds on this piece, or mpmath knows none
    return isinstance(bounds, _INTERVALS.mpf) and 0 not in bounds


def _between(function: Exact, cuts: Iterable[Any], low: Any = 0, high: Any = 1) -> list[Any]:
    """The changes of sign, given cuts that leave one at most between neighbours."""
    probes = sorted({cut + side * _RESOLUTION for cut in (low, *cuts, high) for side in (-1, 1)})
    signed = []
    for probe in (probe for probe in probes if low < probe < high):
        if not cancels(function.above.parts({T: probe}, PRECISE)):
            signed.append((probe, _height(function, probe) > 0))
    return [
        _refined(function, left, right)
        for (left, left_positive), (right, right_positive) in pairwise(signed)
        if left_positive != right_positive
    ]


def _height(function: Exact, place: Any) -> Any:
    height = PRECISE.convert(function.at({T: place}, PRECISE))
    if height.imag:
        raise NotIsolatedError
    return height.real


def _refined(function: Exact, low: Any, high: Any) -> Any:
    scale = max(abs(_height(function, low)), abs(_height(function, high)))
    options = {"tol": PRECISE.eps * 2**16, "maxsteps": 500, "verify": False}
    return PRECISE.findroot(lambda t: _height(function, t) / scale, (low, high), solver="anderson", **options)
