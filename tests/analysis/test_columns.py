"""Columns against the eigenvalues of a finite-element column, which shares no formula with them."""

import numpy as np
import pytest

import stepsolver
from tests.support.pages import solve

HELD = {"pinned": [0], "fixed": [0, 1], "free": [], "guided": [1]}
STEEL = (
    "type: column\nunits: {force: N, length: mm}\nlength: 2000\nE: 200 GPa\nsection: {shape: rectangle, b: 60, h: 40}\n"
)


def matrices(count=24):
    """Of bending and of the axial load, for EI = L = 1."""
    h, size = 1 / count, 2 * count + 2
    scale = np.outer(*[[1, h, 1, h]] * 2)
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / h**3
    leaning = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale / (30 * h)
    whole = np.zeros((2, size, size))
    for start in range(0, size - 2, 2):
        whole[:, start : start + 4, start : start + 4] += bending, leaning
    return whole


def free_of(ends, size):
    foot, top = ends.split("-")
    return np.setdiff1d(range(size), [*HELD[foot], *(size - 2 + each for each in HELD[top])])


@pytest.mark.parametrize("ends", ["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "fixed-guided"])
def test_eulers_load(ends):
    free = free_of(ends, len(matrices()[0]))
    bending, leaning = (matrix[np.ix_(free, free)] for matrix in matrices())
    least = 1 / max(np.linalg.eigvals(np.linalg.solve(bending, leaning)).real)
    answers = solve(f"type: column\nlength: 1\nE: 1\nI: 1\nends: {ends}").answers
    assert float(answers["P.cr"]) == pytest.approx(least, rel=1e-4)


def test_the_secant_formula():
    load, stiffness = 20_000 * 2000**2 / (200_000 * 320_000), matrices()
    free, couple = free_of("fixed-free", len(stiffness[0])), np.zeros(len(stiffness[0]))
    couple[-1] = load * 10
    sway = np.linalg.solve((stiffness[0] - load * stiffness[1])[np.ix_(free, free)], couple[free])[-2]
    answers = solve(STEEL + "ends: fixed-free\nload: 20 kN\neccentricity: 10").answers
    assert float(answers["deflection"]) == pytest.approx(sway, rel=1e-5)
    assert float(answers["sigma.secant"]) == pytest.approx(20_000 / 2400 + 20_000 * (10 + sway) / 16_000, rel=1e-5)


def test_the_load_at_first_yield_gives_the_yield_stress():
    text = STEEL + "ends: pinned-pinned\neccentricity: 10\n"
    load = float(solve(text + "yield: 250").answers["P.yield"])
    assert float(solve(text + f"load: {load:.3f}").answers["sigma.secant"]) == pytest.approx(250)


def test_an_angle_buckles_about_its_weak_principal_axis():
    section = "section: {shape: angle, b: 60, h: 90, t: 8}\n"
    weak = solve(f"type: section\n{section}").answers["I2"]
    answers = solve(f"type: column\nlength: 1000\nE: 1\nends: pinned-pinned\n{section}").answers
    assert float(answers["P.cr"]) == pytest.approx(np.pi**2 * float(weak) / 1e6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("ends: fixed-free\nload: 40 kN\neccentricity: 10", "not below the critical"),
        ("ends: pinned-free", "falls over"),
        ("K: 1\nsafety: 0.5", "at least 1"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(stepsolver.StepsolverError, match=cause):
        solve(STEEL + text)


def test_a_section_in_the_wrong_unit_gets_a_warning():
    text = "type: column\nlength: 2.2\nends: fixed-free\nE: 200 GPa\nsection: {shape: circle, d: 100}"
    assert any("wrong unit" in warning for warning in solve(text).warnings)
