"""Powers, derivatives and integrals of exact values."""

from __future__ import annotations

from functools import lru_cache

import sympy as sp
from sympy.polys.domains import QQ

from stepsolver import limits
from stepsolver.algebra.atoms import ATOMS, Monomial, atom_number, merged
from stepsolver.algebra.exact import ONE, ZERO, Exact, closed, exact, total
from stepsolver.algebra.polynomials import Terms
from stepsolver.errors import UnsolvableError

_ELEMENTARY = (sp.sin, sp.cos, sp.tan, sp.exp, sp.log, sp.atan, sp.asin, sp.acos, sp.sinh, sp.cosh)
_WAVES = {sp.sin: (sp.cos, -1), sp.cos: (sp.sin, 1), sp.exp: (sp.exp, 1), sp.sinh: (sp.cosh, 1), sp.cosh: (sp.sinh, 1)}


def _varying_below(value: Exact, x: sp.Symbol) -> list[Exact]:
    return [factor for items in value.below or () if x in (factor := Exact(dict(items))).symbols]


def coefficients(value: Exact, x: sp.Symbol) -> list[Exact] | None:
    """The coefficients of 1, x, x², ..., or None if `value` is no polynomial in x."""
    if x not in value.symbols:
        return [value]
    if _varying_below(value, x):
        return None
    number = atom_number(x)
    groups: dict[int, Terms] = {}
    for monomial, coefficient in value.terms.items():
        degree = 0
        for atom, power in monomial:
            if atom == number and power > 0:
                degree = power
            elif x in ATOMS[atom].symbols:
                return None
        groups.setdefault(degree, {})[tuple(item for item in monomial if item[0] != number)] = coefficient
    plain = [Exact(groups.get(degree, {})) for degree in range(max(groups) + 1)]
    return (
        [each * Exact(ONE.terms, value.below, value.rounded) for each in plain]
        if value.below or value.rounded
        else plain
    )


def taylor(value: Exact, x: sp.Symbol, origin: Exact) -> list[Exact] | None:
    """The coefficients of powers of (x - origin)."""
    powers = coefficients(value, x)
    if powers is None or not origin.terms:
        return powers
    for low in range(len(powers) - 1):  # Horner's scheme, once for each power
        for degree in range(len(powers) - 2, low - 1, -1):
            powers[degree] += powers[degree + 1] * origin
    return powers


def derivative(value: Exact, x: sp.Symbol) -> Exact:
    if x not in value.symbols:
        return ZERO
    result, number, plain = ZERO, atom_number(x), {}
    for monomial, coefficient in value.terms.items():
        for atom, power in monomial:
            if atom == number:
                plain[merged(monomial, ((atom, -1),))] = coefficient * power
            elif x in ATOMS[atom].symbols:
                rest = Exact({tuple(item for item in monomial if item[0] != atom): coefficient * power})
                inner = ATOMS[atom].expr
                result += rest * closed(inner) ** (power - 1) * exact(inner.diff(x))
    result = (result + Exact(plain)) * Exact(ONE.terms, value.below, value.rounded)
    for items, power in (value.below or {}).items():
        factor = Exact(dict(items))
        if x in factor.symbols:
            result -= value * derivative(factor, x) * power / factor
    return result


def antiderivative(value: Exact, x: sp.Symbol, near: Exact = ZERO) -> Exact:
    """An antiderivative. Logarithms are taken of a ratio that is 1 at x = `near`, so that they are real there."""
    if _varying_below(value, x):
        return _over_sums(value, x, near)
    number = atom_number(x)
    plain: Terms = {}
    groups: dict[Monomial, Terms] = {}
    for monomial, coefficient in value.terms.items():
        kernel = tuple(item for item in monomial if item[0] != number and x in ATOMS[item[0]].symbols)
        degree = dict(monomial).get(number, 0)
        if degree == -1 and not kernel:
            kernel = ((number, -1),)
        if kernel:
            groups.setdefault(kernel, {})[tuple(item for item in monomial if item not in kernel)] = coefficient
        else:
            plain[merged(monomial, ((number, 1),))] = coefficient / (degree + 1)
    result = Exact(plain) + total(_times_kernel(Exact(terms), kernel, x, near) for kernel, terms in groups.items())
    return result * Exact(ONE.terms, value.below, value.rounded) if value.below or value.rounded else result


def integral(value: Exact, x: sp.Symbol, start: Exact, end: Exact) -> Exact:
    primitive = antiderivative(value, x, start if x not in start.symbols else end)
    try:
        return primitive.subs({x: end}) - primitive.subs({x: start})
    except ArithmeticError:
        raise UnsolvableError(
            f"The integral of {value} from {start} to {end} is not finite.",
            "Keep the load finite and the stiffness above zero along the whole member.",
        ) from None


def _times_kernel(weight: Exact, kernel: Monomial, x: sp.Symbol, near: Exact) -> Exact:
    """The integral of a polynomial times one function of x, by parts where that ends."""
    (atom, power), *others = kernel
    inner = ATOMS[atom].expr
    if inner == x:
        return weight * _logarithm(exact(x), x, near)
    if not others and power == 1 and coefficients(weight, x) is not None:
        argument = exact(inner.args[0])
        rate = derivative(argument, x)
        if inner.func in _WAVES and x not in rate.symbols:
            function, sign = _WAVES[inner.func]
            primitive = exact(function(inner.args[0])) * sign / rate
            return weight * primitive - antiderivative(derivative(weight, x) * primitive, x, near)
        if inner.func is sp.log and coefficients(argument, x) is not None:
            primitive = antiderivative(weight, x)
            return primitive * closed(inner) - antiderivative(primitive * rate / argument, x, near)
    by_degree = coefficients(weight, x) or [weight]
    if x in by_degree[0].symbols:
        return _by_sympy(weight * Exact({kernel: QQ.one}), x)
    return total(c * _by_sympy(exact(x) ** n * Exact({kernel: QQ.one}), x) for n, c in enumerate(by_degree) if c)


def _logarithm(argument: Exact, x: sp.Symbol, near: Exact) -> Exact:
    reference = argument.subs({x: near})
    return exact(sp.log((argument / reference if reference else argument).sympy()))


def _over_sums(value: Exact, x: sp.Symbol, near: Exact) -> Exact:
    """The integral of a quotient with x below the line. A linear taper is done by substitution."""
    factors = _varying_below(value, x)
    line = coefficients(factors[0], x)
    if len(factors) > 1 or line is None or len(line) > 2 or coefficients(Exact(value.terms), x) is None:
        return _by_sympy(value, x)
    order = (value.below or {})[frozenset(factors[0].terms.items())]
    above = (value * factors[0] ** order).subs({x: (exact(x) - line[0]) / line[1]})
    result = ZERO
    for degree, coefficient in enumerate(coefficients(above, x) or ()):
        power = degree - order + 1
        result += coefficient * (factors[0] ** power / power if power else _logarithm(factors[0], x, near))
    return result / line[1]


@lru_cache(maxsize=512)
def _by_sympy(value: Exact, x: sp.Symbol) -> Exact:
    expr = value.sympy()
    refusal = UnsolvableError(
        f"The integral of {expr} over {x} has no closed form that could be found.",
        "Describe the load or the stiffness by a polynomial, a sine or an exponential, or in steps.",
    )
    with limits.time_limit(limits.INTEGRAL_SECONDS, refusal):
        try:
            result = sp.integrate(expr, x, conds="none", meijerg=False).rewrite((sp.asinh, sp.acosh, sp.atanh), sp.log)
        except (NotImplementedError, sp.PolynomialError):
            raise refusal from None
    if result.has(sp.Integral, sp.RootSum, sp.I) or not all(
        isinstance(f, _ELEMENTARY) for f in result.atoms(sp.Function)
    ):
        raise refusal
    return exact(result)
