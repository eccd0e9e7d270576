"""The pages of trusses: the route, its figures and its wording."""

import re

import stepsolver
from stepsolver.subjects.structures.statics.truss_pictures import CutPart, FreeJoint, SectionLine

BRIDGE = {
    "type": "truss",
    "points": {
        "A": [0, 0],
        "B": [4, 0],
        "C": [8, 0],
        "D": [12, 0],
        "E": [16, 0],
        "F": [4, 3],
        "G": [8, 4],
        "H": [12, 3],
    },
    "members": ["A-B", "B-C", "C-D", "D-E", "A-F", "F-G", "G-H", "H-E", "B-F", "C-G", "D-H", "F-C", "H-C"],
    "supports": {"A": "pin", "E": "roller"},
    "loads": [{"force": 20, "at": "B"}, {"force": 40, "at": "C"}],
}
ROOF = {
    "type": "truss",
    "points": {"A": [0, 0], "B": [3, "sqrt(3)"], "C": [6, "2*sqrt(3)"], "D": [8, 0], "E": [4, 0]},
    "members": ["A-B", "B-C", "C-D", "A-E", "E-D", "B-E", "E-C"],
    "supports": {"A": "pin", "D": "roller"},
    "loads": [{"force": 10, "at": "B"}],
}


def text_of(solution):
    return " ".join(str(solution).split())


def panels(solution, kind):
    figures = (step.figure for step in solution._solved.derivation.page if step.figure)
    return [panel for figure in figures for panel in figure.panels if isinstance(panel, kind)]


def test_three_bars_are_one_cut_with_its_centres_and_arms():
    solution = stepsolver.solve(BRIDGE | {"find": ["F-G.N", "F-C.N", "B-C.N"]}, "sections")
    text = text_of(solution)
    (line,), (part,) = panels(solution, SectionLine), panels(solution, CutPart)
    assert {centre.name for centre in line.centres} == {"C", "F", "O"}
    assert len(part.arms) == 2
    assert re.search(r"r₁ = 4 cos β = 4·0\.9701\d? = 3\.88(1|06) m", text)
    assert not any(absent in text for absent in ("V_E =", "N_AB", "Table of bar forces"))


def test_only_the_joints_that_lead_to_the_asked_bar_are_solved():
    solution = stepsolver.solve(BRIDGE | {"find": ["D-E.N"]}, "joints")
    assert [panel.joint.name for panel in panels(solution, FreeJoint)] == ["E"]
    assert "V_A =" not in text_of(solution)


def test_round_angles_are_used_and_a_rafter_is_resolved_across():
    solution = stepsolver.solve(ROOF)
    text = text_of(solution)
    assert "N_AB sin 30°" in text
    assert "√" not in text
    assert "at right angles to" in text
    assert "together" not in text
    assert len(panels(solution, FreeJoint)) == text.count("Joint ") + text.count("Check at the joint")


def test_symmetry_is_used_and_said():
    text = text_of(stepsolver.solve("warren"))
    assert "2V_A − P = 0" in text
    assert "N_EC = N_AD" in text
    assert "Joint E" not in text


def test_a_zero_force_bar_is_found_by_inspection():
    text = text_of(stepsolver.solve("king-post"))
    assert "At B, all other forces lie on one line: N_BD = 0" in text
    assert "·3/5" in text
