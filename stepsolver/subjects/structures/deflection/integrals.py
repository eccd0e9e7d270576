"""An integral of work in full: as it is set up, with its integrand expanded, and by its antiderivative."""

from __future__ import annotations

import sympy as sp

from stepsolver.algebra.calculus import antiderivative, coefficients, derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.steps.formula import (
    Captioned,
    Formula,
    Integral,
    Sum,
    add,
    in_powers,
    in_unknowns,
    is_nought,
    num,
    times,
)
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.step import Side
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.coordinates import Coordinate

_MOST_INTERVALS = 8  # past this, powers of x itself would give small differences of large terms
_XI = sp.Dummy("xi", positive=True)


def _collected(function: Exact, coordinate: Coordinate, structure: Structure) -> Formula:
    """In powers of the coordinate; on a long structure, of the distance from the interval's start."""
    x, origin = coordinate.symbol, ZERO
    if len(structure.intervals) > _MOST_INTERVALS and derivative(function, x) not in (ONE, -ONE):
        origin = coordinate.bounds[0]
    return in_powers(function, x, origin)


def written(function: Exact, coordinate: Coordinate, structure: Structure) -> Formula:
    """A function of S in the interval's own coordinate."""
    return _collected(coordinate.from_local(function), coordinate, structure)


def integral_along(coordinate: Coordinate, integrand: Formula) -> Formula:
    """The integral along the member."""
    if is_nought(integrand):
        return integrand
    return Integral(times(integrand, coordinate.stretch), coordinate.symbol, *coordinate.bounds)


def is_negative_term(formula: Formula) -> bool:
    """One term, which prints with a minus in front."""
    return not isinstance(formula, Sum) and all(size < 0 for size in formula.value.above.element.values())


def _between(factor: Formula, primitive: Formula, x: sp.Symbol, low: Exact, high: Exact) -> Phrase:
    """factor·[F(x)] from `low` to `high`."""
    difference = primitive.value.subs({x: high}) - primitive.value.subs({x: low})
    label = Phrase("work.between", factor=factor, primitive=primitive, low=num(low), high=num(high))
    return label.standing_for(factor.value * difference)


def _taper(integrand: Exact, coordinate: Coordinate) -> tuple[Exact, int] | None:
    """The one linear function under the fraction bar, scaled to 1 at the lower bound, and its power."""
    x = coordinate.symbol
    varying = [(Exact(factor), power) for factor, power in integrand.below.items() if x in factor.generators.symbols]
    if len(varying) != 1:
        return None
    line, power = varying[0]
    if len(coefficients(line, x) or ()) != 2 or coefficients(integrand * line**power, x) is None:
        return None
    return line / (line.subs({x: coordinate.bounds[0]}) or ONE), power


def _substituted(factor: Formula, integrand: Exact, coordinate: Coordinate, line: Exact, power: int) -> list[Side]:
    """In ξ = `line`, the integrand is a sum of powers of ξ."""
    x, xi = coordinate.symbol, exact(_XI)
    rate = derivative(line, x)
    numerator = (integrand * line**power).subs({x: (xi - line.subs({x: ZERO})) / rate}) / rate
    sizes = coefficients(numerator, _XI) or []
    common = sizes[-1]
    terms = [size / common * xi ** (degree - power) for degree, size in enumerate(sizes) if size][::-1]
    low, high = (line.subs({x: bound}) for bound in coordinate.bounds)
    named = any(isinstance(node, Captioned) for node in factor.walk())
    factor = times(common, factor) if named else num(factor.value * common)
    primitive = add(antiderivative(term, _XI, ONE) for term in terms)
    return [times(factor, Integral(add(terms), _XI, low, high)), _between(factor, primitive, _XI, low, high)]


def worked_integral(
    factor: Formula, integrand: Formula, coordinate: Coordinate, structure: Structure
) -> tuple[Phrase, list[Side]]:
    """The words that lead into factor·∫ integrand ds, and its forms up to the antiderivative."""
    x, (low, high) = coordinate.symbol, coordinate.bounds
    value = integrand.value * coordinate.stretch
    stated = times(factor, integral_along(coordinate, integrand))
    if taper := _taper(value, coordinate):
        lead = Phrase("work.substituting", interval=coordinate.interval, xi=_XI, line=in_unknowns(taper[0], [x]))
        return lead, [stated, *_substituted(factor, value, coordinate, *taper)]
    collected = _collected(value, coordinate, structure)
    expanded = times(factor, Integral(collected, x, low, high))
    if is_negative_term(collected):
        expanded = -times(factor, Integral(_collected(-value, coordinate, structure), x, low, high))
    primitive = antiderivative(value, x, low)
    if len(structure.intervals) > _MOST_INTERVALS:
        primitive -= primitive.subs({x: low})
    bracket = _between(factor, _collected(primitive, coordinate, structure), x, low, high)
    return Phrase("label.on_interval", interval=coordinate.interval), [stated, expanded, bracket]
