"""The places inside an interval where a function changes sign."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, pairwise
from typing import Any

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions, Sample
from stepsolver.algebra.atoms import ATOMS, PRECISE
from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, fraction, rounded
from stepsolver.algebra.polynomials import factored

_T = sp.Dummy("t", positive=True)  # the fraction of the way along the interval
_SCAN = 97


@dataclass(frozen=True)
class Root:
    place: Exact
    certain: bool = True  # False: inside the interval only for some values of the symbols


def sign_changes(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> list[Root] | None:
    """Roots strictly between `start` and `end`, in that order; None if there may be one with no closed form."""
    if x not in value.symbols:
        return []
    shape = value.subs({x: start + (end - start) * exact(_T)})
    roots = _along(shape, given)
    if roots is None and given.values:
        shape = shape.subs(given.values)
        roots = _along(shape, given)
        start, end = start.subs(given.values), end.subs(given.values)
    return None if roots is None else [Root(start + (end - start) * root.place, root.certain) for root in roots]


def _along(shape: Exact, given: Assumptions) -> list[Root] | None:
    shape = _without_common_factor(shape)
    if _T not in shape.symbols:
        return []
    if shape.symbols == {_T}:
        return [Root(place) for place in _numeric_roots(shape, given)]
    points = [given.sample] if shape.symbols - {_T} <= given.values.keys() else islice(given.trials(), 60)
    if not any(_float_roots(shape, given.sample | point | _valued(given, point)) for point in points):
        return []
    return _symbolic_roots(shape, given)


def _valued(given: Assumptions, point: Sample) -> Sample:
    return {symbol: value.at(point) for symbol, value in given.values.items() if value.symbols <= point.keys()}


def _without_common_factor(shape: Exact) -> Exact:
    """Drop the denominator and a factor free of t, if that leaves no symbol: qL(1 - 2t) has the roots of 1 - 2t."""
    groups: dict[Any, dict[Any, Any]] = {}
    for monomial, coefficient in shape.terms.items():
        moving = tuple(item for item in monomial if _T in ATOMS[item[0]].symbols)
        groups.setdefault(moving, {})[tuple(item for item in monomial if item not in moving)] = coefficient
    numerator = Exact(shape.terms, rounded=shape.rounded)
    if numerator.symbols <= {_T}:
        return numerator
    lead = Exact(min(groups.values(), key=len))
    if len({len(group) for group in groups.values()}) > 1 and len(lead.terms) > 1:
        return numerator
    bare = numerator / lead if lead else numerator
    return bare if bare.symbols <= {_T} else numerator


def _bisect(function: Callable[[float], float], low: float, high: float) -> float:
    rising = function(low) < 0
    while high - low > 1e-13:
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) < 0) == rising else (low, middle)
    return (low + high) / 2


def _crossings(function: Callable[[float], float], places: list[float], noise: float) -> list[float]:
    heights = [(place, height) for place in places if abs(height := function(place)) > noise]
    return [_bisect(function, a, b) for (a, first), (b, second) in pairwise(heights) if (first < 0) != (second < 0)]


def _polynomial_roots(numbers: list[float]) -> list[float]:
    """Between two turning points a polynomial crosses zero at most once."""
    if len(numbers) < 2:
        return []
    turning = _polynomial_roots([degree * number for degree, number in enumerate(numbers)][1:])

    def height(t: float) -> float:
        result = 0.0
        for number in reversed(numbers):
            result = result * t + number
        return result

    return _crossings(height, [0.0, *turning, 1.0], 1e-12 * sum(map(abs, numbers)))


def _float_roots(shape: Exact, point: Sample) -> list[float]:
    if (powers := coefficients(shape, _T)) is not None:
        return _polynomial_roots([coefficient.at(point) for coefficient in powers])

    def height(t: float) -> float:
        try:
            return float(shape.at(point | {_T: t}).real)
        except (ArithmeticError, ValueError):
            return 0.0

    places = [step / _SCAN for step in range(_SCAN + 1)]
    return _crossings(height, places, 1e-10 * max(abs(height(place)) for place in places))


def _numeric_roots(shape: Exact, given: Assumptions) -> list[Exact]:
    guesses = _float_roots(shape, {})
    powers = coefficients(shape, _T)
    if guesses and powers is not None and len(powers) == 2:
        return [-powers[0] / powers[1]]
    roots: list[Exact] = []
    surds = None
    for guess in guesses:
        near = Fraction(guess).limit_denominator(10_000)
        simple = fraction(near.numerator, near.denominator)
        if abs(near - guess) < 1e-5 and not shape.subs({_T: simple}):
            roots.append(simple)
            continue
        if surds is None:
            surds = _surd_roots(shape, given) if powers and all(c.rational is not None for c in powers) else []
        surd = next((root for root in surds if abs(float(root) - guess) < 1e-9), None)
        roots.append(surd or _polished(shape, guess))
    return roots


def _surd_roots(shape: Exact, given: Assumptions) -> list[Exact]:
    """Real roots of the factors of first and second degree."""
    powers = coefficients(shape, _T) or []
    if len(powers) == 4 and _has_no_rational_root([power.rational for power in powers]):
        return []
    if len(powers) > 3:
        factors = factored(frozenset(shape.terms.items()))[2]
        pieces = [coefficients(Exact(dict(factor)), _T) or [] for factor, _ in factors]
    else:
        pieces = [powers]
    return [root for piece in pieces if len(piece) in (2, 3) for root in _by_formula(piece, given)]


def _has_no_rational_root(rationals: list[Any]) -> bool:
    """True if some small prime proves it, which is far cheaper than factoring."""
    scale = math.lcm(*(int(each.denominator) for each in rationals))
    whole = [int(each.numerator) * scale // int(each.denominator) for each in rationals]
    return any(
        whole[-1] % prime and all(sum(c * t**n for n, c in enumerate(whole)) % prime for t in range(prime))
        for prime in (2, 3, 5, 7, 11, 13, 17, 19, 23)
    )


def _by_formula(powers: list[Exact], given: Assumptions) -> list[Exact]:
    if len(powers) == 2:
        return [-powers[0] / powers[1]]
    c, b, a = powers
    discriminant = b * b - 4 * a * c
    if given.sign(discriminant) in (0, -1):
        return []
    root = given.square_root(discriminant)
    return [(-b - root) / (2 * a), (-b + root) / (2 * a)]


def _polished(shape: Exact, guess: float) -> Exact:
    slope, place = derivative(shape, _T), PRECISE.mpf(guess)
    powers = [power.at({}, PRECISE) for power in reversed(coefficients(shape, _T) or ())]
    for _ in range(4):
        if powers:
            height, rise = PRECISE.polyval(powers, place, derivative=True)
        else:
            height, rise = shape.at({_T: place}, PRECISE), slope.at({_T: place}, PRECISE)
        place -= height / rise
    return rounded(place)


def _symbolic_roots(shape: Exact, given: Assumptions) -> list[Root] | None:
    if shape.rounded or len(shape.terms) > 80:
        return None
    if coefficients(shape, _T) is None:
        middle = fraction(1, 2)
        symmetric = not shape.subs({_T: middle})
        lone = all(len(_float_roots(shape, p | _valued(given, p))) == 1 for p in islice(given.trials(), 20))
        return [Root(middle)] if symmetric and lone else None
    roots = []
    for items, power in factored(frozenset(shape.terms.items()))[2]:
        factor = Exact(dict(items))
        powers = coefficients(factor, _T) or []
        if _T not in factor.symbols or power % 2 == 0:
            continue
        if factor.symbols == {_T}:
            roots += [Root(place) for place in _numeric_roots(factor, given)]
        elif not any(_float_roots(factor, p | _valued(given, p)) for p in islice(given.trials(), 60)):
            continue
        elif len(powers) > 3:
            return None
        else:
            roots += [root for place in _by_formula(powers, given) if (root := _if_inside(place, given))]
    return sorted(roots, key=lambda root: root.place.at(given.sample).real)


def _if_inside(place: Exact, given: Assumptions) -> Root | None:
    signs = {given.sign(place - ZERO), given.sign(ONE - place)}
    if signs & {0, -1}:
        return None
    if signs == {1}:
        return Root(place)
    for point in given.trials():
        with suppress(ArithmeticError, ValueError):
            t = place.at(point | _valued(given, point))
            if not t.imag and 1e-9 < t.real < 1 - 1e-9:
                return Root(place, certain=False)
    return None
