"""The pages of the four elastic-line methods hold what was asked, and keep EI as a factor until the last line."""

import pytest

import stepsolver
from stepsolver.subjects.structures.area_pictures import Areas

METHODS = ("integration", "macaulay", "moment-area", "conjugate-beam")
OVERHANG = {
    "points": {"A": 0, "B": 20, "C": 28},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"distributed": 2, "from": "A", "to": "B"}, {"force": 10, "at": "C"}],
    "EI": 50000,
    "find": ["C.uy"],
}
SPAN = {
    "points": {"A": 0, "C": 1, "D": 3, "E": 5, "B": 7},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"force": 48, "at": "C"}, {"distributed": 20, "from": "D", "to": "E"}],
    "EI": 17000,
    "find": ["uy.min"],
}
UNIFORM = {
    "points": {"A": 0, "C": "L/2", "B": "L"},
    "supports": {"A": "pin", "B": "roller"},
    "loads": [{"distributed": "q", "from": "A", "to": "B"}],
    "find": ["C.uy"],
}


def working(problem: dict[str, object], method: str) -> str:
    """The page from the method's heading on, as one line."""
    page = " ".join(str(stepsolver.solve(problem, method)).split())
    return page[page.index("Displacements by") :]


@pytest.mark.parametrize("method", METHODS)
def test_the_stiffness_is_divided_out_once_and_nothing_else_is_found(method: str) -> None:
    text = working(OVERHANG, method)
    assert "w_C = 640/50000 = 0.0128 m = 12.8 mm" in text
    assert text.count("/50000") == 1
    assert not any(unasked in text for unasked in ("θ_C", "argest", "Check"))


def test_integration_derives_m_in_x_and_settles_only_the_line_that_it_reads() -> None:
    text = working(OVERHANG, "integration")
    assert "M(x) = −10(28 − x)" in text
    assert "w₁" not in text[text.index("With the constants put in") :]


def test_macaulay_keeps_its_brackets_to_the_largest_deflection() -> None:
    text = working(SPAN, "macaulay")
    assert "20·⟨x − 5⟩⁴/24 + 200.6x" in text
    assert "changes its sign between D and E" in text
    assert "48·2.426³/6" in text


@pytest.mark.parametrize("method", METHODS[2:])
def test_the_areas_reach_the_largest_deflection_from_a_known_point(method: str) -> None:
    text = working(SPAN, method)
    assert text.index("w_D =") < text.index("running point of DE") < text.index("410.8/17000")
    assert "w_E" not in text


def test_areas_have_their_heights_in_the_table_and_the_figure() -> None:
    assert "h = ql²/8 2·20²/8 = 100" in working(OVERHANG, "conjugate-beam")
    steps = stepsolver.solve(OVERHANG, "conjugate-beam").steps
    (panel,) = (panel for step in steps if step.figure for panel in step.figure.panels if isinstance(panel, Areas))
    assert [area.ordinate[1] for area in panel.areas if area.ordinate] == [-80, 100, -80]
    assert panel.forces


def test_a_stepped_stiffness_is_a_multiple_of_one_reference() -> None:
    members = [{"span": "A-B", "EI": 100000}, {"span": "B-C", "EI": 50000}]
    stepped = {key: value for key, value in OVERHANG.items() if key != "EI"} | {"members": members}
    assert "2EI on AB and EI on BC" in working(stepped, "moment-area")


def test_symmetry_is_used_and_said() -> None:
    text = working(UNIFORM, "moment-area")
    assert "By symmetry the tangent at C is level" in text
    assert "half parabola" in text


def test_an_energy_method_prints_no_elastic_line_for_a_largest_deflection_at_a_point() -> None:
    page = str(stepsolver.solve(UNIFORM | {"find": ["uy.min"]}, "unit-load"))
    assert "integrated twice" not in page
    assert "geometry" not in page


def test_a_limit_says_where_it_applies() -> None:
    assert "applies to each span and overhang" in working(OVERHANG | {"limit": "L/250"}, "macaulay")


def test_macaulays_cut_shows_the_load_carried_on_and_cancelled():
    beam = {"points": {"A": 0, "B": 2, "C": 5, "D": 7}, "supports": {"A": "pin", "D": "roller"}, "find": ["C.uy"]}
    beam |= {"loads": [{"distributed": 12, "from": "B", "to": "C"}], "EI": 1000}
    (step,) = (
        step
        for step in stepsolver.solve(beam, "macaulay").steps
        if step.phrase and step.phrase.key == "macaulay.moment"
    )
    drawn = [(load.start.name, load.end.name, float(load.direction.y)) for load in step.figure.panels[0].loads]
    assert drawn == [("B", "D", -1), ("C", "D", 1)]
