"""A result in symbols with the problem's `values` in their places, before it is worked out."""

from __future__ import annotations

from collections.abc import Mapping

import sympy as sp

from stepsolver.algebra.exact import Exact, closed, from_rational
from stepsolver.steps.formula import Explicit, Formula, add, num, times

_MOST_TERMS = 3


def values_put_in(value: Exact, values: Mapping[sp.Symbol, Exact]) -> Formula | None:
    """qL²/8 as 10·6²/8, with EI as one number. None if it is long, or has nothing to work out."""
    if value.below or value.term_count > _MOST_TERMS or not value.symbols <= values.keys():
        return None
    if any(not each.is_Symbol and each.free_symbols for each in value.generators):
        return None
    formula = add(_term(from_rational(number), dict(powers), values) for number, powers in value.above.terms())
    return formula if sum(not node.parts for node in formula.walk()) > 1 else None


def _term(coefficient: Exact, powers: dict[sp.Expr, int], values: Mapping[sp.Symbol, Exact]) -> Formula:
    factors = {generator: closed(generator).subs(values) for generator in powers}
    by_name = {str(generator): generator for generator in powers}
    for other in "IA":
        if (
            {"E", other} <= by_name.keys()
            and powers[by_name["E"]] == powers[by_name[other]]
            and by_name["E"] in factors
        ):
            factors[by_name[other]] *= factors.pop(by_name["E"])
    sign, size = (1 if coefficient.rational > 0 else -1), abs(coefficient.rational)
    above, below = [num(from_rational(size))], list[Formula]()
    if len(factors) > 2 and max(size.numerator, size.denominator) < 1000:
        above, below = [num(int(size.numerator))], [num(int(size.denominator))]
    for generator, factor in factors.items():
        (above if powers[generator] > 0 else below).append(Explicit(factor) ** abs(powers[generator]))
    return times(sign, times(*above) / times(*below))
