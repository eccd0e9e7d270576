"""Sizes and loads found from limits, against values worked by hand."""

import math

import pytest

from stepsolver import ProblemError
from tests.support.pages import solve

SHAFT = (
    "length: 2, supports: {0: pin, 2: roller}, loads: [{force: 10, at: 1}], E: 200 GPa, section: {shape: circle, d: d}"
)
FOR_STRENGTH = (32 * 5 / (math.pi * 120e3)) ** (1 / 3)
OVERHANG = (
    "points: {A: 0, B: 4, C: 6}, supports: {A: pin, B: roller}, section: {shape: rectangle, b: 0.1, h: 0.2}, "
    "loads: [{distributed: 10, from: A, to: B}, {force: P, at: C}]"
)


@pytest.mark.parametrize(
    ("problem", "key", "expected"),
    [
        (f"{SHAFT}, allowable: 120 MPa, limit: L/100", "d.required", FOR_STRENGTH),
        (
            f"{SHAFT}, allowable: 120 MPa, limit: L/500",
            "d.required",
            (10 * 8 * 64 / (48 * 2e8 * math.pi * 0.004)) ** 0.25,
        ),
        ("length: 3, supports: {0: fixed}, loads: [{force: P, at: 3}], EI: 18000, limit: 10 mm", "P.required", 20),
        ("length: 4, supports: {0: pin, 4: roller}, loads: [{udl: 5}], allowable: 160 MPa", "W.required", 62.5e-6),
        (
            "type: truss, points: {A: [0, 0], B: [6, 0], C: [3, 4]}, members: [A-B, B-C, C-A], "
            "supports: {A: pin, B: roller}, loads: [{force: 16, at: C}], allowable: {tension: 1000, compression: 500}",
            "A.required",
            10 / 500,
        ),
        (f"{OVERHANG}, allowable: 25 MPa", "P.required", 25 / 3),
        (f"{OVERHANG}, allowable: 25 MPa", "P.other", 40 - math.sqrt(4000 / 3)),
    ],
)
def test_required(problem, key, expected):
    assert float(solve(f"{{{problem}}}").answers[key]) == pytest.approx(expected)


def test_no_load_suits_a_section_that_is_too_small():
    with pytest.raises(ProblemError, match="P"):
        solve(f"{{{OVERHANG}, allowable: 10 MPa}}")


def test_the_question_asks_for_the_size():
    assert "permissible value of d" in " ".join(str(solve(f"{{{SHAFT}, allowable: 120 MPa}}")).split())
