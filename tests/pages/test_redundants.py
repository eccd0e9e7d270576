"""The three-moment and unit-displacement pages: standard values by name, and lines that can be redone."""

import pytest

import stepsolver
from stepsolver.subjects.structures.indeterminate.pictures import ContinuousBeam, FreeMoments, JointMoments, Storey

OVERHANG = {
    "points": {"A": 0, "F": 2, "B": 5, "C": 11, "D": 12.5},
    "members": ["A-B", {"span": "B-D", "EI": "2*EI"}],
    "supports": {"A": "fixed", "B": "roller", "C": "roller"},
    "loads": [{"force": 60, "at": "F"}, {"distributed": 20, "from": "B", "to": "C"}, {"force": 16, "at": "D"}],
}
WEIGHT, WIND = {"distributed": 15, "from": "B", "to": "C"}, {"force": 20, "at": "B", "direction": "right"}
PORTAL = {
    "points": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
    "members": ["A-B", {"span": "B-C", "EI": "2*EI"}, "C-D"],
    "supports": {"A": "fixed", "D": "fixed"},
    "loads": [WIND, WEIGHT],
}
TABLE = [
    {"force": 30, "at": 2},
    {"force": 30, "at": 3.5},
    {"moment": 12, "at": 2, "direction": "cw"},
    *({"distributed": 8, "from": low, "to": high} for low, high in ((0, 7), (0, 2), (2, 7), (2, 5))),
    *({"distributed": ends, "from": 0, "to": 7} for ends in ([0, 9], [9, 4])),
    *({"distributed": [3, 9], "from": low, "to": high} for low, high in ((0, 2), (2, 7))),
    {"distributed": "x**2", "from": 0, "to": 7},
]


def page(problem, method):
    """Without the spaces, at which lines break."""
    return "".join(str(stepsolver.solve(problem, method)).split())


def missing(text, *lines):
    return [line for line in lines if "".join(line.split()) not in text]


def panels(problem, method, kind):
    figures = (step.figure for step in stepsolver.solve(problem, method).steps if step.figure)
    return [panel for figure in figures for panel in figure.panels if isinstance(panel, kind)]


def test_three_moments_come_from_standard_values():
    assert not missing(
        page(OVERHANG, "three-moment"),
        "M_C = −16·1.5 = −24 kNm",
        "Pab/l = 60·2·3/5 = 72 kNm",
        "ql²/8 = 20·6²/8 = 90 kNm",
        "ql³/4 = 20·6³/4 = 1080",
        "(l₁/k₁ + l₂/k₂) + M_C l₂/k₂ =",
        "−504 − 1080/2",
        "5M_A^R + 16M_B = −972",
    )


def test_the_imaginary_span_and_the_ordinates_are_drawn():
    (beam,) = panels(OVERHANG, "three-moment", ContinuousBeam)
    (free,) = panels(OVERHANG, "three-moment", FreeMoments)
    assert [point.name for point in beam.imaginary] == ["A"]
    assert [ordinate for diagram in free.diagrams for _, ordinate in diagram.marks] == [72, 90]


def test_symmetry_is_used_and_said():
    supports = {0: "pin", 4: "roller", 8: "roller", 12: "roller"}
    beam = {"length": 12, "supports": supports, "loads": [{"distributed": 10, "from": 0, "to": 12}]}
    assert not missing(page(beam, "three-moment"), "symmetric, so M_C = M_B", "20M_B = −320")
    assert not missing(page(PORTAL | {"loads": [WEIGHT]}, "unit-displacement"), "does not sway, and φ_C = −φ_B")


def test_the_portal_is_solved_for_ei_times_its_movements():
    assert not missing(
        page(PORTAL, "unit-displacement"),
        "m_BC^F = ql²/12 = 15·6²/12 = 45 kNm",
        "m_BA + m_BC = 0",
        "Q_BA = (m_AB + m_BA)/4",
        "20 − Q_BA − Q_CD = 0",
        "EIφ_B = −35.88",
    )
    assert len(panels(PORTAL, "unit-displacement", JointMoments)) == 2
    assert len(panels(PORTAL, "unit-displacement", Storey)) == 1


@pytest.mark.parametrize(
    "supports",
    [
        {"A": "fixed", "B": "fixed"},
        {"A": "pin", "B": "roller", "C": "fixed"},
        {"Z": "fixed", "A": "roller", "B": "roller"},
    ],
)
def test_the_table_agrees_with_the_force_method(supports):
    beam = {"points": {"Z": -3, "A": 0, "B": 7, "C": 9}, "supports": supports, "loads": TABLE}
    found = {stepsolver.solve(beam, m).answers["A.Ry"] for m in ("force", "three-moment", "unit-displacement")}
    assert len(found) == 1
