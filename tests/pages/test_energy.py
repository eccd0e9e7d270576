"""The pages of the unit-load method, Castigliano's theorem and the force method."""

import re
from pathlib import Path

import pytest

import stepsolver
from stepsolver.subjects.structures.pictures import Sketch

PROPPED = """
points: {A: 0, C: 4, B: 6}
supports: {A: fixed, B: roller}
loads: [{distributed: 10, from: A, to: B}, {force: 40, at: C}]
E: 210 GPa
I: 8360 cm^4
method: force
"""
PORTAL = """
points: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [A-B, {span: B-C, EI: 40000}, C-D]
EI: 20000
supports: {A: pin, D: roller}
loads: [{force: 10, at: B, direction: right}, {distributed: 12, from: B, to: C}]
find: [D.ux]
method: unit-load
"""
BENT = """
points: {A: [0, 0], B: [0, h], C: [b, h]}
supports: {A: fixed}
loads: [{force: P, at: C}]
find: [C.uy, C.ux]
method: castigliano
"""


@pytest.fixture
def solve(tmp_path: Path):
    def solved(text: str):
        (tmp_path / "problem.yaml").write_text(text)
        return stepsolver.solve(tmp_path / "problem.yaml")

    return solved


def flowing(solution) -> str:
    """On one line, with no brackets round a stiffness."""
    return re.sub(r"\((\d*E[IA])\)", r"\1", " ".join(str(solution).split()))


def test_the_stiffness_cancels_from_the_force_method(solve):
    page = flowing(solve(PROPPED))
    assert "72/EI" in page and "−3113/EI" in page and "3113/72 = 43.24 kN" in page
    assert "1756" not in page and "17556" not in page


def test_the_states_are_derived_and_superposed(solve):
    page = flowing(solve(PROPPED))
    assert "M₀(A) = −10·6·3 − 40·4 = −340 kNm" in page
    assert "M = M₀ + X₁M₁" in page and re.search(r"A −340 6 259\.4\d* −80\.56", page)


def test_a_multiple_of_the_unit_state_is_no_check(solve):
    assert "Kinematic check" not in flowing(solve(PROPPED))
    assert "Kinematic check" in flowing(solve(PROPPED + "style: {detail: full}"))


def test_diagrams_are_multiplied(solve):
    solution = solve(PORTAL)
    page = flowing(solution)
    assert "⅓·4·40·4" in page and "ql²/8" in page and "12·6²/8 = 54 kNm" in page
    assert "2EI on BC" in page and "885.3/EI = 885.3/20000" in page
    figures = (step.figure for step in solution.steps if step.figure and step.method == "unit-load")
    sketch = next(figures).panels[0]
    assert isinstance(sketch, Sketch) and sketch.supports


def test_a_truss_is_divided_by_its_stiffness_once():
    page = flowing(stepsolver.solve("truss-deflection", "unit-load"))
    assert "630/EA = 630/80000" in page and "10⁻⁶" not in page.partition("bar by bar")[2]


def test_castigliano_takes_the_printed_moment_and_shows_its_antiderivative(solve):
    working = flowing(solve(BENT)).partition("Displacements by")[2]
    assert "ΣY" not in working and "[Pb²s₁]₀^h" in working


def test_castigliano_takes_a_real_load_against_the_positive_sense(solve):
    page = flowing(solve(BENT.replace(", C.ux", "") + "style: {notation: american}"))
    assert "dummy" not in page and "v_C = −∂U/∂P" in page


def test_a_taper_is_integrated_by_substitution():
    assert "ln ξ" in flowing(stepsolver.solve("tapered-cantilever"))
