"""The statics of beams and frames reads as a lecturer writes it."""

from functools import cache

import pytest

import stepsolver

TRAPEZOID = """
points: {A: 0, B: 3, C: 6, D: 10}
supports: {A: pin, D: roller}
loads: [{distributed: [20, 50], from: B, to: C}]
"""
ROLLER = """
points: {A: 0, C: 2, B: 5}
supports: {A: pin, B: {type: roller, angle: 120}}
loads: [{force: 10, at: C}]
"""
SYMMETRIC = """
points: {A: 0, B: 2, C: 5, D: 7}
supports: {A: pin, D: roller}
loads: [{force: 20, at: B}, {force: 20, at: C}]
"""
CANTILEVER = """
points: {A: 0, B: 3}
supports: {A: fixed}
EI: 5000
loads: [{force: 5, at: B}]
find: [B.uy]
method: unit-load
"""
PORTAL = """
points: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
supports: {A: pin, E: pin}
hinges: [C]
loads: [{distributed: 10, from: B, to: D}, {force: 15, at: B, direction: right}]
"""


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    @cache
    def text(problem):
        path = tmp_path_factory.mktemp("statics") / "problem.yaml"
        path.write_text(problem)
        return " ".join(str(stepsolver.solve(path)).split())

    return text


@pytest.mark.parametrize(
    ("problem", "shown", "hidden"),
    [
        (TRAPEZOID, ["q(x) = 20 + 30", "M_B = 166.5", "5x₀² − 10x₀ − 70.5 = 0", "is outside"], ["M(3)", "x₁", "Q_max"]),
        (ROLLER, ["R_B cos 30°", "30° to the vertical"], ["dQ/dx"]),
        (SYMMETRIC, ["half the load", "By symmetry CD"], ["Interval CD"]),
        (CANTILEVER, [], ["Q(x", "Schwedler", "H_A", "Diagrams"]),
        (PORTAL, ["taken apart", "H_C =", "V_C =", "M(s₁)", "M(x₂)", "M(s₃)"], ["joint A"]),
    ],
    ids=["trapezoid", "inclined roller", "symmetry", "only a deflection", "three hinges"],
)
def test_the_page(page, problem, shown, hidden):
    assert [each for each in shown if each not in page(problem)] == []
    assert [each for each in hidden if each in page(problem)] == []


def test_an_extreme_that_is_reached_twice_has_both_places():
    twin = {"points": {"A": 0, "B": 1, "C": 5, "D": 6}, "supports": {"B": "pin", "C": "roller"}}
    twin["loads"] = [{"distributed": 10, "from": "A", "to": "D"}]
    assert "−5 kNm at B and at C" in " ".join(str(stepsolver.solve(twin)).split())


def test_a_reaction_is_found_to_the_digits_that_later_lines_use():
    loads = [{"force": 14, "at": "A"}, {"distributed": 12, "from": "B", "to": "C"}]
    loads += [{"moment": 18, "at": "C", "direction": "cw"}, {"force": 20, "at": "D", "direction": -120}]
    points = {"A": 0, "B": 1.5, "C": 5.5, "D": 7, "E": 8.5}
    text = str(stepsolver.solve({"points": points, "supports": {"B": "pin", "E": "roller"}, "loads": loads}))
    assert "⇒ V_B = 52.426 kN" in text
    assert "52.426(x − 1.5)" in text
    assert "just right of C" in text


def test_the_greatest_moment_alone_needs_no_axial_force():
    ladder = {"points": {"A": [0, 0], "B": [2, 1.5], "C": [4.8, 3.6]}, "find": ["M.max"]}
    ladder |= {"supports": {"A": "pin", "C": {"type": "roller", "angle": 180}}, "loads": [{"force": 9, "at": "B"}]}
    text = " ".join(str(stepsolver.solve(ladder)).split())
    assert "at B, where the shear force changes sign" in text
    assert "N(x)" not in text
