"""The places inside an interval where a function changes sign, in closed form where there is one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import ONE, Exact, closed, exact, fraction, rounded
from stepsolver.algebra.isolation import NotIsolatedError, T, crossings
from stepsolver.algebra.numeric import PRECISE
from stepsolver.algebra.polynomials import factored

_HALF = fraction(1, 2)
_LONGEST_TO_FACTOR = 80


@dataclass(frozen=True)
class Root:
    place: Exact
    certain: bool = True  # False: it is not proved to lie inside the interval for all values of the symbols
    values: Mapping[sp.Symbol, Exact] = field(default_factory=dict, compare=False)  # if it holds for these alone

    def value_of(self, function: Exact, x: sp.Symbol) -> Exact:
        """The function there. No symbol stays in it whose value the place rests on."""
        return function.subs({x: self.place}).subs(self.values)


def sign_changes(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> list[Root] | None:
    """Roots strictly between `start` and `end`, in that order; None if there may be one with no closed form."""
    if x not in value.symbols:
        return []
    shape = value.subs({x: start + (end - start) * exact(T)})
    values: Mapping[sp.Symbol, Exact] = {}
    try:
        roots = _along(shape, given)
        if roots is None and given.values:
            values = given.values
            roots = _along(shape.subs(values), given)
            start, end = start.subs(values), end.subs(values)
    except NotIsolatedError:
        return None
    if roots is None:
        return None
    return [Root(start + (end - start) * root.place, root.certain, values) for root in roots]


def sign_along(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> int | None:
    """The sign that a function is proved to keep between `start` and `end`."""
    pieces = [value.numerator, *(Exact(factor) for factor, power in value.below.items() if power % 2)]
    if any(sign_changes(piece, x, start, end, given) != [] for piece in pieces):
        return None
    inner = (start + (end - start) * share for share in (fraction(3, 7), fraction(8, 11)))
    return next((sign for place in inner if (sign := given.sign(value.subs({x: place}))) != 0), None)


def _along(shape: Exact, given: Assumptions) -> list[Root] | None:
    """In t, the fraction of the way along the interval."""
    shape = _without_one_signed_factor(shape)
    if T not in shape.symbols:
        return []
    if shape.symbols == {T}:
        return [Root(place) for place in _numeric_roots(shape, given)]
    inside = given.given(ONE - exact(T))
    if _keeps_its_sign(shape, inside):
        return []
    if shape.term_count > _LONGEST_TO_FACTOR:
        return None
    roots: list[Root] = []
    factors = [shape] if shape.rounded else _odd_factors(shape)
    for factor in factors:
        found = _of_factor(factor, given, inside)
        if found is None:
            return None
        roots += found
    return sorted(roots, key=lambda root: root.place.at(given.sample).real)


def _without_one_signed_factor(shape: Exact) -> Exact:
    """qL(1 - 2t)/EI has the roots of 1 - 2t."""
    if T not in shape.above.generators.symbols:
        return ONE
    monomial, rest = shape.above.without_monomial()
    ((_, powers),) = monomial.terms()
    bare = Exact(rest, rounded=shape.rounded)
    for expr, power in powers.items():
        if power % 2 and expr.has(T) and not (expr == T or expr.is_Pow):
            bare *= closed(expr)
    return bare


def _odd_factors(shape: Exact) -> list[Exact]:
    term, factors = factored(shape.above)
    return [Exact(term), *(Exact(factor) for factor, power in factors.items() if power % 2)]


def _keeps_its_sign(shape: Exact, inside: Assumptions) -> bool:
    numbers = shape.subs(inside.values)
    if numbers.symbols <= {T}:
        return not crossings(numbers)
    return inside.sign(numbers) is not None


def _of_factor(factor: Exact, given: Assumptions, inside: Assumptions) -> list[Root] | None:
    if T not in factor.symbols:
        return []
    if factor.symbols == {T}:
        return [Root(place) for place in _numeric_roots(factor, given)]
    if _keeps_its_sign(factor, inside):
        return []
    powers = coefficients(factor, T)
    if powers is None or len(powers) > 3:
        # As under a symmetric load: zero in the middle, and rising or falling all the way.
        symmetric = not factor.subs({T: _HALF}) and _keeps_its_sign(derivative(factor, T), inside)
        if symmetric:
            return [Root(_HALF)]
        return None
    return _of_quadratic(powers, given)


def _of_quadratic(powers: list[Exact], given: Assumptions) -> list[Root]:
    """The roots of a line or a parabola that are not proved to lie outside."""
    if len(powers) == 2:
        places, real = [-powers[0] / powers[1]], True
    else:
        c, b, a = powers
        discriminant = b * b - 4 * a * c
        if given.sign(discriminant) in (0, -1):
            return []
        root, real = given.square_root(discriminant), given.sign(discriminant) == 1
        first, last = given.sign(c), given.sign(a + b + c)
        if first and last and first != last:
            return [Root((-b + root * last) / (2 * a))]  # where the slope has the sign of the far end
        places = [(-b - root) / (2 * a), (-b + root) / (2 * a)]
    roots = []
    for place in places:
        signs = {given.sign(place), given.sign(ONE - place)}
        if not signs & {0, -1}:
            roots.append(Root(place, real and signs == {1}))
    return roots


def _numeric_roots(shape: Exact, given: Assumptions) -> list[Exact]:
    """Rational roots and those of quadratic factors are exact; the others are rounded."""
    powers = coefficients(shape, T) or []
    rational = bool(powers) and all(power.rational is not None for power in powers)
    if len(powers) == 2 or (rational and len(powers) == 3):
        return sorted((root.place for root in _of_quadratic(powers, given)), key=float)
    found = crossings(shape)
    tidy: list[Exact] = []
    if rational and found:
        for factor in _odd_factors(shape):
            factor_powers = coefficients(factor, T) or []
            if len(factor_powers) in (2, 3):
                tidy += [root.place for root in _of_quadratic(factor_powers, given)]
    for place in found:
        near = Fraction(float(place)).limit_denominator(10_000)
        simple = fraction(near.numerator, near.denominator)
        if abs(place - float(near)) < 1e-12 and not shape.subs({T: simple}):
            tidy.append(simple)
    return [_closed_form_of(place, tidy) for place in found]


def _closed_form_of(place: Any, candidates: list[Exact]) -> Exact:
    """The candidate that lies at `place`, or else the rounded number itself."""
    matching = (candidate for candidate in candidates if abs(candidate.at({}, PRECISE) - place) < 1e-15)
    return next(matching, rounded(place))
