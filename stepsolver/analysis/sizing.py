"""Solving a limit on stress or deflection for one unknown size or load."""

from __future__ import annotations

from collections.abc import Iterable

import sympy as sp

from stepsolver.algebra.atoms import PRECISE
from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import Exact, exact, rounded
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import DEFLECTION, LENGTH, NUMBER, Dimension
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Phrase, equation


def dimension_of(rec: Recorder, unknown: sp.Symbol, effects: Iterable[Exact]) -> Dimension:
    """A length that lessens every effect is a size of the section, and is printed in mm, unlike a span."""
    dimension = rec.problem.dimensions.get(unknown, LENGTH if unknown in rec.problem.lengths else NUMBER)
    sample = rec.given.sample
    lessens = all(effect.at(sample | {unknown: 1e3}) <= effect.at(sample) for effect in effects)
    return DEFLECTION if dimension == LENGTH and lessens else dimension


def record_bound(
    rec: Recorder, phrase: Phrase, unknown: sp.Symbol, value: Exact, most: bool, dimension: Dimension
) -> None:
    label = Phrase("strength.bound", name=unknown, most=most)
    rec.step("design", phrase, [equation(label, value, dimension=dimension)])
    rec.answer(f"{unknown}.required", Answer(value, dimension, label), headline=True, revised=True)
    rec.answer(unknown.name, Answer(value, dimension))


def solutions(effect: Exact, limit: Exact, unknown: sp.Symbol) -> list[Exact]:
    order = (derivative(effect, unknown) * exact(unknown) / effect).rational
    if order is not None and order.denominator == 1:
        power = (limit * exact(unknown) ** int(order) / effect) ** (1 if order > 0 else -1)
        if power.symbols or abs(order) == 1:
            return [exact(sp.root(power.sympy(65), abs(int(order))))]
    line = coefficients(effect, unknown)
    if line is not None and len(line) == 2:
        value = (limit - line[0]) / line[1]
        return [value] if value.symbols or float(value) > 0 else []
    gap = effect - limit
    if gap.symbols != {unknown}:
        raise UnsolvableError(
            f"{unknown} has no closed form in the other symbols.", "Give them `values`.", about="allowable"
        )

    def height(size: object) -> float:
        try:
            return float(gap.at({unknown: PRECISE.mpf(size)}, PRECISE).real)
        except ArithmeticError:
            return 0.0

    grid = [10 ** (step / 20) for step in range(-160, 200)]
    heights = [height(size) for size in grid]
    brackets = [(grid[n], grid[n + 1]) for n in range(len(grid) - 1) if heights[n] * heights[n + 1] < 0]
    roots = [
        PRECISE.findroot(lambda u: gap.at({unknown: u}, PRECISE).real, pair, solver="anderson", verify=False)
        for pair in brackets
    ]
    return [rounded(root) for root in roots if abs(height(root)) < 1e-40 * float(limit)]
