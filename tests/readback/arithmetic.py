"""The value of a tree, as a vector: first from the digits as printed, then with each rounding pushed up or down."""

import math
import re
from functools import cache

import numpy as np

from tests.readback.grammar import names_in
from tests.readback.tokens import UNIT, UnreadableError

SCENARIOS = 48
PUSHES = np.random.default_rng(1).choice([-1.0, 1.0], (5003, SCENARIOS))  # enough that two numbers seldom share a row
PUSHES[:, 0] = 0
ZERO = np.zeros(SCENARIOS)
# Each term of a sum is a little in doubt, so that terms which cancel leave room for the computer's own rounding.
_JITTER = 1 + 1e-9 * PUSHES

FORCES = {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "lb": 4.4482216152605, "kip": 4448.2216152605}
LENGTHS = {"mm": 1e-3, "cm": 1e-2, "m": 1, "in": 0.0254, "ft": 0.3048}
_COMPOUND = {"kNm": "kN·m", "Nmm": "N·mm", "Nm": "N·m", "psi": "lb/in2", "ksi": "kip/in2"}
_COMPOUND |= {"Pa": "N/m2", "kPa": "kN/m2", "MPa": "N/mm2", "GPa": "kN/mm2", "bar": "daN/cm2", "rad": "1", "°C": "1"}
_FUNCTIONS = {"sin": np.sin, "cos": np.cos, "tan": np.tan, "sinh": np.sinh, "cosh": np.cosh, "exp": np.exp}
_FUNCTIONS |= {"arcsin": np.arcsin, "arccos": np.arccos, "arctan": np.arctan, "ln": np.log, "abs": np.abs}
# A root keeps the sign, since a radicand that is truly zero may be pushed below it.
_FUNCTIONS["sqrt"] = lambda value: np.sign(value) * np.sqrt(np.abs(value))
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(20)


@cache
def unit_size(unit, system):
    """How many of the `system`'s own units (a force and a length) make one `unit`."""
    unit = re.sub(f"{UNIT}|°C", lambda match: _COMPOUND.get(match[0], match[0]), unit)
    sizes = {name: size / FORCES[system[0]] for name, size in FORCES.items()}
    sizes |= {name: size / LENGTHS[system[1]] for name, size in LENGTHS.items()} | {"1": 1}
    result = 1.0
    for sign, name, power in re.findall(r"([/·]?)([A-Za-z]+|1)(\d?)", unit):
        if name not in sizes:
            raise UnreadableError(f"unknown unit {unit}")
        if sign == "/":
            result /= sizes[name] ** int(power or 1)
        else:
            result *= sizes[name] ** int(power or 1)
    return result


@cache
def doubt(number, digits):
    """Half a unit in the last significant place; nothing if the number is too short to have been rounded."""
    whole, _, decimals = number.partition(".")
    if len((whole + decimals).lstrip("0")) < digits - bool(decimals):  # a small difference may have lost a decimal
        return 0.0
    if decimals:
        return 0.5 * 10.0 ** -len(decimals)
    return 0.5 * 10.0 ** (len(whole) - max(digits, len(whole.rstrip("0"))))


def leeway(value):
    return 1.5 * np.max(np.abs(value - value[0]))


def agree(first, second):
    gap = first - second + ZERO
    return bool(abs(gap[0]) <= leeway(gap) + 1e-8 * np.max(np.abs(first)) + 1e-30)


def exceeds(first, second):
    """By more than rounding can explain."""
    return (first - second + ZERO)[0] > 0 and not agree(first, second)


def sign_of(value):
    if agree(value, ZERO):
        return 0
    return int(np.sign(value[0]))


def slope(function, at, span):
    """By central differences; `span` is a length over which the function changes."""
    step = span * 2e-3
    far_left, left, right, far_right = (function(at + steps * step) for steps in (-2, -1, 1, 2))
    error = 1e-7 * (np.abs(far_left) + np.abs(far_right)) / span
    return (far_left - 8 * left + 8 * right - far_right) / (12 * step) + error * PUSHES[7]


def slope_beside(function, at, span, side):
    """At a kink: carried on from four places on one side."""
    weights = enumerate((4, -6, 4, -1), 1)
    return sum(weight * slope(function, at + side * steps * span * 5e-3, span) for steps, weight in weights)


def integral(function, low, high):
    """By Gauss's rule, with the points crowded towards the ends, where a circle's width has a root."""
    total = ZERO
    for angle, weight in zip((_NODES + 1) * math.pi / 2, _WEIGHTS, strict=True):
        total = total + weight * math.sin(angle) * function(low + (high - low) * (1 - math.cos(angle)) / 2)
    return total * (high - low) * math.pi / 4


def variable_of(tree):
    """The coordinate in which an antiderivative is written."""
    names = sorted(name for name in names_in(tree) if re.fullmatch(r"[xsyξ](_\d+)?", name))
    return names[0] if names else "x"


def evaluate(tree, scope):
    """`scope` knows the names: it has `digits`, `system`, `name`, `given` (a copy that knows more) and `other`."""
    match tree:
        case ("number", text, seed):
            return float(text) + doubt(text, scope.digits) * PUSHES[seed % len(PUSHES)]
        case ("name", "π"):
            return math.pi * _JITTER[5]
        case ("name", name):
            return scope.name(name)
        case ("times", left, right):
            return evaluate(left, scope) * evaluate(right, scope)
        case ("over", above, under):
            return evaluate(above, scope) / evaluate(under, scope)
        case ("sum", *terms):
            return sum(evaluate(term, scope) * _JITTER[place] for place, term in enumerate(terms))
        case ("minus", inner):
            return -evaluate(inner, scope)
        case ("power", ("macaulay", inner), exponent):
            base = evaluate(inner, scope)
            return (base > 0) * np.abs(base) ** evaluate(exponent, scope)[0]
        case ("power", base, exponent):
            return evaluate(base, scope) ** evaluate(exponent, scope)[0]
        case ("macaulay", inner):
            return np.maximum(evaluate(inner, scope), 0)
        case ("degrees", inner):
            return np.radians(evaluate(inner, scope))
        case ("unit", inner, unit):
            return evaluate(inner, scope) * unit_size(unit, scope.system)
        case ("function", name, ("name", angle)) if scope.knows(f"{name} {angle}"):
            return scope.name(f"{name} {angle}")
        case ("function", name, inner):
            return _FUNCTIONS[name](evaluate(inner, scope))
        case ("between", primitive, low, high):
            variable = variable_of(primitive)
            below, above = (evaluate(primitive, scope.given({variable: evaluate(end, scope)})) for end in (low, high))
            return above * _JITTER[1] - below
        case ("integral", integrand, variable, low, high):
            limits = evaluate(low, scope), evaluate(high, scope)
            total = integral(lambda at: evaluate(integrand, scope.given({variable: at})), *limits)
            size = sum(np.abs(evaluate(integrand, scope.given({variable: at}))) for at in limits)
            return total + 1e-8 * np.nan_to_num(size) * (limits[1] - limits[0]) * PUSHES[11]
    return scope.other(tree)
