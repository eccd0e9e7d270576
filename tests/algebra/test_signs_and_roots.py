"""Signs are proved and roots isolated. Each case here is one that sampling gets wrong, or cannot settle."""

import math
import random

import pytest
import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ONE, ZERO, exact
from stepsolver.algebra.roots import sign_changes
from tests.support.pages import solve

a, b, c, x, L, P, q = sp.symbols("a b c x L P q", positive=True)


def given(*positives):
    return Assumptions((a, b, c, L, P, q), map(exact, positives))


@pytest.mark.parametrize(
    ("value", "positives", "sign"),
    [
        ((a - 20 * b) * (a - 22 * b), [], None),
        ((a - 20 * b) * (a - 22 * b), [20 * b - a], 1),
        ((a - 20 * b) * (a - 22 * b), [a - 20 * b, 22 * b - a], -1),
        ((a - b) ** 2 - b**2 / 10**12, [], None),
        ((a - b) ** 2 + b**2 / 10**12, [], 1),
        (-((a - b) ** 2) / c, [], -1),
        (a**2 - a * b + b**2 + c, [], 1),
        (L**3 - 3 * L * a**2 + 2 * a**3, [L - a], 1),
        (2 * P - q * L, [P - q * L], 1),
        (P - 2 * q * L, [P - q * L], None),
        (sp.sqrt(a**2 + b**2) - a, [], 1),
        (sp.sqrt(a**2 + b**2) - 2 * a, [], None),
        (sp.pi * a - 3 * b, [a - b], 1),
        (sp.cos(a), [sp.pi / 2 - a], 1),
        (sp.cos(a), [], None),
        (sp.log(a / b), [b - a], -1),
    ],
)
def test_sign(value, positives, sign):
    assert given(*positives).sign(exact(value)) == sign


@pytest.mark.parametrize("seed", range(40))
def test_no_proved_sign_is_contradicted(seed):
    chance = random.Random(seed)
    terms = [chance.randint(-3, 9) * math.prod(chance.choices([a, b, c, 1], k=2)) for _ in range(4)]
    value, assumptions = exact(sum(terms) + a * b), given(*chance.sample([a - b, 3 * b - a, 2 - c, a * c - b], 2))
    sign = assumptions.sign(value)
    found = {value.at(point) > 0 for point, _ in zip(assumptions.trials(), range(200), strict=False)}
    assert sign is None or found == {sign > 0}


def test_a_value_that_is_zero_only_where_it_is_tried_is_not_zero():
    assert exact(sp.Abs(x - 3) + x - 3)
    assert not exact(sp.sin(2 * x) - 2 * sp.sin(x) * sp.cos(x))
    assert not exact(sp.cos(sp.pi * 37 / 180) ** 2 + sp.sin(sp.pi * 37 / 180) ** 2 - 1)


@pytest.mark.parametrize(
    ("value", "places"),
    [
        ((x - sp.S(1) / 2) ** 2 - sp.S(10) ** -16, [0.5 - 1e-8, 0.5 + 1e-8]),
        ((x - sp.S(1) / 3) ** 2 * (x**3 + x - 1), [0.6823278038280193]),
        (x**2 * (1 - x) ** 3, []),
        (sp.cos(300 * x), [(n + 0.5) * math.pi / 300 for n in range(95)]),
        (sp.cos(x - sp.S(1) / 2) - 1 + sp.S(10) ** -10 / 2, [0.5 - 1e-5, 0.5 + 1e-5]),
        (sp.sqrt(1 - x**2) - x, [math.sqrt(0.5)]),
        (sp.log(1 + x) - sp.S(1) / 2, [math.exp(0.5) - 1]),
        (sp.sin(x) - x + x**3 / 6, []),
    ],
)
def test_roots(value, places):
    roots = sign_changes(exact(value), x, ZERO, ONE, Assumptions())
    assert [float(root.place) for root in roots] == pytest.approx(places, abs=1e-12)


@pytest.mark.parametrize("force", [1, 12, 14, 16, 30])
def test_a_symbolic_extreme_holds_for_all_values(force):
    problem = (
        "{points: {A: 0, B: 2, C: 3, D: 10, F: 12}, supports: {A: pin, D: roller}, "
        "loads: [{distributed: q, from: A, to: D}, {force: P, at: F}]}"
    )
    reaction = max(5 - force / 5, 0)
    assert float(solve(problem).answers["M.max"].subs({q: 1, P: force})) == pytest.approx(reaction**2 / 2)


@pytest.mark.parametrize("span", [2, 6])
def test_a_wave_load(span):
    answers = solve(f"{{length: {span}, supports: {{0: pin, {span}: roller}}, loads: [{{udl: cos(15*x)}}]}}").answers
    moment = span * math.sin(15 * span) / 15 + (math.cos(15 * span) - 1) / 225
    assert float(answers["B.Ry"]) == pytest.approx(moment / span)
