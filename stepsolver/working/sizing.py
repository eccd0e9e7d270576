"""Solving a limit on stress or deflection for one unknown size or load."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, applied, exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.errors import UnsolvableError
from stepsolver.model.stiffness import A, E, I
from stepsolver.model.units import AREA, DEFLECTION, INERTIA, LENGTH, NUMBER, STRESS, Dimension
from stepsolver.steps.formula import Formula, Number, Radical, num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.working.working_units import everyday_units


def dimension_of(rec: Recorder, unknown: sp.Symbol, effects: Iterable[Exact]) -> Dimension:
    """A length that lessens every effect is a size of the section, and is printed in mm, unlike a span."""
    usual = {E: STRESS, I: INERTIA, A: AREA} | dict.fromkeys(rec.problem.lengths, LENGTH)
    dimension = rec.problem.dimensions.get(unknown) or usual.get(unknown, NUMBER)
    sample = rec.given.sample
    lessens = all(effect.at(sample | {unknown: 1e3}) <= effect.at(sample) for effect in effects)
    if dimension == LENGTH and lessens:
        return DEFLECTION
    return dimension


def found_for(rec: Recorder, unknown: sp.Symbol, bound: Exact) -> Exact:
    """Of the values that the conditions on the page gave for the unknown, the one that this bound is."""
    found, units = [], rec.problem.units
    for line in (line for step in rec.steps for line in step.equations):
        if line.name in (unknown, ("strength.within", unknown)):
            found.append(line.result * (line.units or units).factor_to(units, line.dimension or NUMBER))
    return next((value for value in found if value == bound), found[-1])


def record_bound(
    rec: Recorder,
    phrase: Phrase,
    unknown: sp.Symbol,
    value: Exact,
    most: bool,
    dimension: Dimension,
    boxed: bool = True,
) -> None:
    """The step that states the greatest (`most`) or least value of the unknown, and its answers."""
    label = Phrase("strength.bound", name=unknown, most=most)
    line = equation(label.standing_for(found_for(rec, unknown, value)), value, dimension=dimension)
    units = rec.problem.units
    everyday = everyday_units(value, dimension, units) if units.force == "N" else units
    if dimension == AREA:
        everyday = units.small
    rec.step("design", phrase, [replace(line, also=everyday)])
    rec.answer(f"{unknown}.required", Answer(value, dimension, label), boxed, units=everyday, revised=True)
    rec.answer(unknown.name, Answer(value, dimension))


def _order_in(effect: Exact, unknown: sp.Symbol) -> int | None:
    """The whole number n, if the effect is c·xⁿ in the unknown x."""
    power = derivative(effect, unknown) * exact(unknown) / effect
    if power.rounded and not power.symbols and abs(float(power) - round(float(power))) < 1e-12:
        return round(float(power))
    order = power.rational
    if order is None or order.denominator != 1:
        return None
    return int(order)


def solved_for(effect: Exact, limit: Exact, unknown: sp.Symbol) -> Formula | None:
    """Where the effect reaches its limit, as worked by hand: for c·xⁿ, a + c/xⁿ, a + c·x and its inverse."""
    if (order := _order_in(effect, unknown)) is not None:
        factor = Number(effect / exact(unknown) ** order, decimal=not limit.symbols)
        if order > 0:
            power = num(limit) / factor
        else:
            power = factor / limit
        if abs(order) == 1:
            return power
        return Radical(power, abs(order))
    line = coefficients(effect, unknown)
    if line is not None and len(line) == 2:
        return (num(limit) - line[0]) / line[1]
    if (under := coefficients(1 / effect, unknown)) is not None and len(under) == 2:
        return num(-under[0] / under[1]) + num(1 / under[1]) / limit
    for order in (1, 2, 3, 4):
        above = coefficients(effect * exact(unknown) ** order, unknown)
        if above is not None and len(above) == order + 1 and not any(above[1:-1]):
            power = Number(above[0], decimal=not limit.symbols) / (
                num(limit) - Number(above[-1], decimal=not limit.symbols)
            )
            return power if order == 1 else Radical(power, order)
    return None


def solutions(effect: Exact, limit: Exact, unknown: sp.Symbol) -> list[Exact]:
    """The values of the unknown at which the effect reaches its limit, but for those known not to be positive."""
    if (order := _order_in(effect, unknown)) is not None:
        power = limit * exact(unknown) ** order / effect
        if order <= 0:
            power **= -1
        if power.symbols or abs(order) == 1:
            return [applied(lambda radicand: sp.root(radicand, abs(order)), power)]
    line = coefficients(effect, unknown)
    if line is not None and len(line) == 2:
        value = (limit - line[0]) / line[1]
        if value.symbols or float(value) > 0:
            return [value]
        return []
    gap = effect - limit
    if gap.symbols != {unknown}:
        raise UnsolvableError(
            f"{unknown} has no closed form in the other symbols.", "Give them `values`.", about="allowable"
        )
    # All positive sizes, as the share t = size/(1 + size).
    share = sp.Dummy("share", positive=True)
    roots = sign_changes(gap.subs({unknown: exact(share) / (1 - exact(share))}), share, ZERO, ONE, Assumptions())
    if roots is None:
        raise UnsolvableError(f"The values of {unknown} that meet the limit cannot be told apart.", "Give it a value.")
    return [root.place / (1 - root.place) for root in roots]
