"""A load, a stiffness or a width given as a formula: its kinks, and whether it is real, finite or positive."""

from __future__ import annotations

from collections.abc import Iterator

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, applied, closed, exact
from stepsolver.algebra.polynomials import factored
from stepsolver.algebra.roots import sign_along, sign_changes


def _sizes(value: Exact, x: sp.Symbol) -> list[sp.Expr]:
    """The abs(...) in it that vary with x."""
    return sorted((size for size in value.sympy().atoms(sp.Abs) if size.has(x)), key=str)


def has_kinks(value: Exact, x: sp.Symbol) -> bool:
    """Whether it holds an abs(...) that varies with x."""
    return any(generator.has(sp.Abs) for generator in value.generators) and bool(_sizes(value, x))


def kinks(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> list[Exact] | None:
    """Where the argument of an abs changes sign; None if that is not settled."""
    places = []
    for size in _sizes(value, x):
        roots = sign_changes(exact(size.args[0]), x, start, end, given)
        if roots is None or not all(root.certain and not root.place.rounded for root in roots):
            return None
        places += [root.place for root in roots]
    return places


def smooth(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> Exact | None:
    """With each abs written out for this stretch; None if one has a kink in it."""
    signs = {size: sign_along(exact(size.args[0]), x, start, end, given) for size in _sizes(value, x)}
    if None in signs.values():
        return None
    return applied(lambda expr: expr.xreplace({size: size.args[0] * sign for size, sign in signs.items()}), value)


def factors(value: Exact) -> Iterator[Exact]:
    """Those of the numerator and of the denominator, each once."""
    term, sums = factored(value.above)
    yield from (closed(generator) for generator in term.generators.exprs)
    yield from map(Exact, (*sums, *value.below))


def is_positive(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> bool:
    """Proved to be above zero and finite between `start` and `end`, though not at them."""
    return (
        is_real_and_finite(value, x, start, end, given)
        and all(sign_changes(factor, x, start, end, given) == [] for factor in factors(value))
        and sign_along(value, x, start, end, given) == 1
    )


def is_real_and_finite(value: Exact, x: sp.Symbol, start: Exact, end: Exact, given: Assumptions) -> bool:
    """Proved between `start` and `end`: no divisor changes sign, and each root, log or arcsine is in its domain."""
    divisors = [Exact(factor) for factor in value.below]
    divisors += [closed(g) for _, powers in value.above.terms() for g, power in powers.items() if power < 0]
    for generator in (each for each in value.generators if each.args and each.has(x)):
        inner = exact(generator.args[0])
        if not is_real_and_finite(inner, x, start, end, given):
            return False
        if generator.func is sp.tan:
            divisors.append(applied(sp.cos, inner))
        elif generator.func is sp.cot:
            divisors.append(applied(sp.sin, inner))
        elif generator.func in (sp.asin, sp.acos):
            if sign_along(1 - inner**2, x, start, end, given) != 1:
                return False
        elif (generator.is_Pow or generator.func is sp.log) and sign_along(inner, x, start, end, given) != 1:
            return False
    return all(sign_changes(divisor, x, start, end, given) == [] for divisor in divisors)
