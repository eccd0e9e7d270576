"""Powers, derivatives and integrals of exact values."""

from __future__ import annotations

from functools import lru_cache

import sympy as sp
from sympy.polys.ring_series import rs_integrate

from stepsolver import limits
from stepsolver.algebra.exact import ONE, ZERO, Exact, applied, closed, exact, total
from stepsolver.algebra.generators import generators_of, joined
from stepsolver.algebra.numeric import DIGITS
from stepsolver.algebra.polynomials import NOUGHT, Polynomial, trimmed
from stepsolver.errors import UnsolvableError

_ELEMENTARY = (sp.sin, sp.cos, sp.tan, sp.exp, sp.log, sp.atan, sp.asin, sp.acos, sp.sinh, sp.cosh)
_U = sp.Dummy("u", positive=True)


def is_polynomial(value: Exact, x: sp.Symbol) -> bool:
    """Whether x stands only in whole, non-negative powers."""
    if x not in value.symbols:
        return True
    generators = value.above.generators
    place = generators.places.get(x)
    if generators.holding([x]) != (place,) or any(x in factor.generators.symbols for factor in value.below):
        return False
    return all(powers[place] >= 0 for powers in value.above.element)


def coefficients(value: Exact, x: sp.Symbol) -> list[Exact] | None:
    """The coefficients of 1, x, x², ..., or None if `value` is no polynomial in x."""
    if x not in value.symbols:
        return [value]
    if not is_polynomial(value, x):
        return None
    groups = value.above.collected((value.above.generators.places[x],))
    return [value.with_above(groups.get((degree,), NOUGHT)) for degree in range(max(groups)[0] + 1)]


def taylor(value: Exact, x: sp.Symbol, origin: Exact) -> list[Exact] | None:
    """The coefficients of powers of (x - origin)."""
    if not is_polynomial(value, x):
        return None
    if origin:
        value = value.subs({x: exact(x) + origin})
    return coefficients(value, x)


def _derivative(polynomial: Polynomial, x: sp.Symbol, rounded: bool = False) -> Exact:
    """By the chain rule, through each generator that holds x."""
    generators, result = polynomial.generators, ZERO
    for place in generators.holding([x]):
        outer, inner = trimmed(generators, polynomial.element.diff(place)), generators.exprs[place]
        inner_rate = ONE if inner.is_Symbol else _rate(inner, x)
        result += Exact(outer, rounded=rounded) * inner_rate
    return result


@lru_cache(maxsize=1024)
def _rate(expr: sp.Expr, x: sp.Symbol) -> Exact:
    if isinstance(expr, sp.SingularityFunction):
        _, origin, power = expr.args
        if not power:
            return ZERO  # a step has no slope on either side
        return closed(expr.func(x, origin, power - 1, evaluate=False)) * int(power)
    return exact(expr.diff(x))


def derivative(value: Exact, x: sp.Symbol) -> Exact:
    """d(value)/dx. For a quotient, (N/∏fⁿ)' = N'/∏fⁿ - (N/∏fⁿ)·Σ n·f'/f."""
    if x not in value.symbols:
        return ZERO
    result = _derivative(value.above, x, value.rounded)
    if value.below:
        result *= Exact(ONE.above, value.below)
    for factor, power in value.below.items():
        if x in factor.generators.symbols:
            result -= value * _derivative(factor, x) * power / Exact(factor)
    return result


def antiderivative(value: Exact, x: sp.Symbol, near: Exact = ZERO) -> Exact:
    """An antiderivative. Logarithms are taken of a ratio that is 1 at x = `near`, so that they are real there."""
    if is_polynomial(value, x):
        generators = joined(value.above.generators, generators_of([x]))
        element = rs_integrate(value.above.within(generators), generators.ring.gens[generators.places[x]])
        return value.with_above(trimmed(generators, element))
    line = _taper(value, x)
    if line is None:
        return _term_by_term(value, x, near)
    ratio = line / (line.subs({x: near}) or ONE)
    start, rate = ratio.subs({x: ZERO}), derivative(ratio, x)
    return _term_by_term(value.subs({x: (exact(_U) - start) / rate}), _U, ONE).subs({_U: ratio}) / rate


def integral(value: Exact, x: sp.Symbol, start: Exact, end: Exact) -> Exact:
    """∫ value dx from `start` to `end`, as F(end) - F(start)."""
    fixed_limit = end if x in start.symbols else start
    primitive = antiderivative(value, x, fixed_limit)
    try:
        return primitive.subs({x: end}) - primitive.subs({x: start})
    except ArithmeticError:
        raise UnsolvableError(
            f"The integral of {value} from {start} to {end} is not finite.",
            "Keep the load finite and the stiffness above zero along the whole member.",
        ) from None


def _taper(value: Exact, x: sp.Symbol) -> Exact | None:
    """The linear function of x below the line or in a logarithm, if any: the variable to integrate in."""
    inner = [Exact(factor) for factor in value.below]
    inner += [exact(expr.args[0]) for expr in value.above.generators.exprs if isinstance(expr, sp.log)]
    varying = [each for each in inner if x in each.symbols]
    if not varying or any(x in (each / varying[0]).symbols for each in varying):
        return None
    powers = coefficients(varying[0], x)
    if powers is None or len(powers) != 2:
        return None
    return varying[0]


def _term_by_term(value: Exact, x: sp.Symbol, near: Exact) -> Exact:
    """SymPy integrates each function of x bare, without the loads and stiffnesses that multiply it."""
    generators = value.above.generators
    places = generators.holding([x])
    varying = {factor: power for factor, power in value.below.items() if x in factor.generators.symbols}
    fixed = {factor: power for factor, power in value.below.items() if factor not in varying}
    terms = []
    for powers, weight in value.above.collected(places).items():
        function = Exact(ONE.above, varying)
        for place, power in zip(places, powers, strict=True):
            function *= closed(generators.exprs[place]) ** power
        terms.append(Exact(weight, rounded=value.rounded) * _by_sympy(function, x, near))
    return total(terms) * Exact(ONE.above, fixed)


@lru_cache(maxsize=512)
def _by_sympy(function: Exact, x: sp.Symbol, near: Exact) -> Exact:
    """SymPy's antiderivative, accepted only if it is elementary and differentiates back."""
    expr = function.sympy(DIGITS)
    refusal = UnsolvableError(
        f"The integral of {function} over {x} has no closed form that could be found.",
        "Describe the load or the stiffness by a polynomial, a sine or an exponential, or in steps.",
    )
    with limits.time_limit(limits.INTEGRAL_SECONDS, refusal):
        try:
            found = sp.integrate(expr, x, conds="none", meijerg=False).rewrite((sp.asinh, sp.acosh, sp.atanh), sp.log)
        except (NotImplementedError, sp.PolynomialError):
            raise refusal from None
        elementary = all(isinstance(each, _ELEMENTARY) for each in found.atoms(sp.Function))
        if found.has(sp.Integral, sp.RootSum, sp.I) or not elementary:
            raise refusal
        fresh = (log for log in found.atoms(sp.log) - expr.atoms(sp.log) if log.has(x))
        result = exact(found.xreplace({log: _as_ratio(log, x, near) for log in fresh}))
        if derivative(result, x) != function:
            raise refusal
    return result


def _as_ratio(logarithm: sp.Expr, x: sp.Symbol, near: Exact) -> sp.Expr:
    argument = exact(logarithm.args[0])
    return applied(sp.log, argument / (argument.subs({x: near}) or ONE)).sympy(DIGITS)
