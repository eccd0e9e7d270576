"""Polynomials whose coefficients rest on a number with no tidy closed form, and are carried to many digits."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import sympy as sp
from mpmath.libmp import to_rational
from sympy.polys.domains import QQ

from stepsolver.algebra.generators import Powers, without
from stepsolver.algebra.numeric import NOISE, PRECISE, evaluate, number
from stepsolver.algebra.polynomials import Polynomial, trimmed

_NOISE = QQ(*NOISE.as_integer_ratio())


def as_rational(value: Any) -> Any:
    """A number of `PRECISE` as an element of QQ."""
    value = PRECISE.convert(value)
    if value.imag or not PRECISE.isfinite(value):
        raise ArithmeticError("a value that is not real and finite")
    return QQ(*map(int, to_rational(value.real._mpf_)))


@lru_cache(maxsize=1024)
def _constant(expr: sp.Expr) -> Any:
    return as_rational(evaluate(expr, {}, PRECISE))


def _shortened(rational: Any) -> Any:
    if rational.denominator.bit_length() <= 2 * PRECISE.prec:
        return rational
    return as_rational(number(rational, PRECISE))


def folded(*addends: Polynomial, sizes: Polynomial | None = None) -> Polynomial:
    """The sum, with π, surds and other constants multiplied into the coefficients.

    A coefficient that is only noise beside those which it came from is dropped; `sizes` gives these for a product.
    """
    sums = [_with_constants(addend) for addend in addends]
    whole, magnitudes = sums[0]
    for part, size in sums[1:]:
        whole, magnitudes = whole + part, magnitudes + size
    if sizes is not None:
        magnitudes += sizes
    element, scales = whole.within(magnitudes.generators), magnitudes.element
    kept = {powers: _shortened(c) for powers, c in element.items() if abs(c) > _NOISE * scales[powers]}
    return trimmed(magnitudes.generators, element.new(kept))


def _with_constants(polynomial: Polynomial) -> tuple[Polynomial, Polynomial]:
    """The folded polynomial, and one with the sizes of what went into each coefficient."""
    generators = polynomial.generators
    if not generators.constants:
        return polynomial, abs(polynomial)
    others, rest_of = without(generators, generators.constants)
    terms, sizes = dict[Powers, Any](), dict[Powers, Any]()
    for powers, coefficient in polynomial.element.items():
        for place in generators.constants:
            coefficient *= _constant(generators.exprs[place]) ** powers[place]
        rest = rest_of(powers)
        terms[rest] = terms.get(rest, 0) + coefficient
        sizes[rest] = sizes.get(rest, 0) + abs(coefficient)
    return trimmed(others, others.ring.from_dict(terms)), trimmed(others, others.ring.from_dict(sizes))
