"""Closed forms worked by hand, and problems that must be refused."""

import pytest
import sympy as sp

from stepsolver import ProblemError, limits
from tests.support.pages import solve

L, P, q, a, h, k, E, d, D, Q = sp.symbols("L P q a h k E d D Q", positive=True)
EI = E * sp.Symbol("I", positive=True)
SIMPLE = "length: L, supports: {0: pin, L: roller}"
CANTILEVER = "length: L, supports: {0: fixed}"
BEAM_METHODS = ["integration", "macaulay", "moment-area", "conjugate-beam", "castigliano"]


@pytest.mark.parametrize(
    ("problem", "key", "expected"),
    [
        (f"{SIMPLE}, loads: [{{distributed: q*sin(pi*x/L)}}]", "M.max", q * L**2 / sp.pi**2),
        (f"{SIMPLE}, loads: [{{distributed: [0, q]}}]", "M.max.x", L / sp.sqrt(3)),
        (f"{SIMPLE}, loads: [{{distributed: q*sqrt(x/L)}}]", "B.Ry", 2 * q * L / 5),
        (f"{SIMPLE}, loads: [{{force: P, at: L/2}}], GA: k, find: [B.uy]", "B.uy", -P * L**3 / 48 / EI - P * L / 4 / k),
        (
            f"{CANTILEVER}, loads: [{{force: P, at: L}}], EI: EI*(2-x/L), find: [B.rz]",
            "B.rz",
            -P * L**2 * (1 - sp.log(2)) / EI,
        ),
        ("length: L, supports: {0: fixed, L: fixed}, EA: k, alpha: a, loads: [{temperature: 30}]", "A.Rx", 30 * a * k),
        ("length: L, supports: {0: {type: fixed, rotation: a}, L: roller}", "A.Rm", 3 * EI * a / L),
        ("type: section, section: {shape: tube, d: D, d_inner: d}", "Ix", sp.pi * (D**4 - d**4) / 64),
        (
            "type: section, section: {shape: tube, d: D, d_inner: d}, forces: {Q: Q}",
            "tau.max",
            16 * Q * (D**2 + D * d + d**2) / (3 * sp.pi * (D**4 - d**4)),
        ),
        ("type: section, section: {shape: triangle, b: a, h: h}, forces: {Q: Q}", "tau.max", 3 * Q / (a * h)),
        ("type: inverse, points: {A: 0, B: a, C: 3a}, M: {A-B: [0, 2*P*a], B-C: [2*P*a, 0]}", "B.Fy", -3 * P),
    ],
)
def test_closed_form(problem, key, expected):
    assert sp.simplify(solve(f"{{{problem}}}").answers[key] - expected) == 0


@pytest.mark.parametrize("method", [*BEAM_METHODS, "force", "three-moment", "unit-displacement"])
def test_each_method_does_its_own_working_on_a_propped_cantilever(method):
    solution = solve("{length: L, supports: {0: fixed, L: roller}, loads: [{distributed: q}]}", method)
    assert solution.answers["B.Ry"] == 3 * q * L / 8
    assert {step.method for step in solution.steps if step.kind in ("compatibility", "boundary_condition")} == {method}


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (
            "points: {A: 0, B: 2, C: 6}, supports: {A: pin, C: pin}, hinges: [B], loads: [{force: 1, at: B}]",
            "in a line",
        ),
        (
            "length: 4, supports: {0: roller, 2: roller, 4: roller}, loads: [{force: 1, at: 1, direction: 30}]",
            "parallel",
        ),
        ("points: {A: 0, B: 2, C: 4, D: 6}, supports: {A: fixed, B: roller}, hinges: [C]", "D can move"),
        (
            "points: {A: 0, B: 2, C: 4}, supports: {A: fixed, C: roller}, hinges: [B], "
            "loads: [{moment: 1, at: B, direction: cw}]",
            "member",
        ),
        (f"{SIMPLE}, loads: [{{force: P, at: a}}, {{force: P, at: h}}]", "assume"),
        (f"{SIMPLE}, loads: [{{force: P, at: L/2}}], method: joints", "Use one that does"),
        ("type: section, section: [{rectangle: [4, 4]}, {rectangle: [4, 4], at: [1, 1]}]", "overlap"),
        ("type: section, section: [{rectangle: [4, 4]}, {circle: 2, at: [2, 0], hole: true}]", "hole"),
    ],
)
def test_refusal_names_the_cause(problem, words):
    with pytest.raises(ProblemError, match=words):
        solve(f"{{{problem}}}")


def test_an_integral_with_no_closed_form_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "INTEGRAL_SECONDS", 0.5)
    with pytest.raises(ProblemError, match="no closed form"):
        solve("{length: 2, supports: {0: fixed}, loads: [{force: 1, at: 2}], EI: 2+sin(x)+x^3, find: [B.uy]}")


def test_the_thermal_curvature_is_worked_out_before_it_is_used():
    heat = "{temperature: {top: 10, bottom: 30}, alpha: a, depth: h}"
    steps = solve(f"{{{CANTILEVER}, loads: [{heat}], find: [B.rz]}}").steps
    (free,) = (step for step in steps if step.kind == "strain")
    assert [line.sides[-1] for line in free.equations] == [20 * a, 20 * a / h]


def test_lines_are_as_short_on_the_last_span_as_on_the_first():
    def longest(spans):
        supports = ", ".join(f"{4 * n}: {'roller' if n else 'pin'}" for n in range(spans + 1))
        steps = solve(f"{{length: {4 * spans}, supports: {{{supports}}}, loads: [{{distributed: 5}}]}}").steps
        lines = (line for step in steps if step.kind != "check" for line in step.equations)
        return max(len(list(side.walk())) for line in lines for side in line.formulas)

    assert longest(30) <= longest(5)
