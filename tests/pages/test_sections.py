"""Sections, strength and vessels: the page holds what was asked, in the units that a lecturer works in."""

import pytest

import stepsolver

TEE = {"shape": "T", "h": "200 mm", "b": "150 mm", "tf": "30 mm", "tw": "20 mm"}
SECTION = {"type": "section", "section": TEE}
OVERHANG = {"points": {"A": 0, "B": 4, "C": 5.5}, "supports": {"A": "pin", "B": "roller"}, "section": TEE}
OVERHANG |= {"loads": [{"distributed": "q", "from": "A", "to": "C"}]}
BOILER = {"type": "vessel", "units": {"force": "N", "length": "mm"}, "shape": "cylinder", "ends": "hemispherical"}
BOILER |= {"diameter": 1200, "pressure": 1.6, "design": {"strength": 420, "safety": 5, "efficiency": 0.75}}


def page(problem):
    return " ".join(str(stepsolver.solve(problem)).split())


def test_a_loaded_section_has_only_what_its_stresses_rest_on():
    text = page(SECTION | {"forces": {"M": "30 kNm"}})
    assert "M = 30 kNm = 30·10⁶ Nmm" in text
    assert not any(unasked in text for unasked in ("I_y", "S(", "τ", "x_i [", "∫", "I_x/A"))


def test_with_nothing_asked_a_section_has_its_usual_properties():
    text = page(SECTION)
    assert all(usual in text for usual in ("By symmetry", "I_y' =", "W_top ="))
    assert "S(" not in text


def test_an_asked_property_brings_no_others():
    text = page(SECTION | {"find": ["centroid.y"]})
    assert "y_C = 142.0 mm" in text
    assert "I_x" not in text


def test_a_design_condition_says_where_it_applies_and_has_units():
    text = page(OVERHANG | {"allowable": {"tension": "40 MPa", "compression": "100 MPa"}})
    assert all(shown in text for shown in ("20·170 = 3400", "7.518q MPa", "with q in kN/m"))
    assert "Tension, in the bottom fibre at x = 1.719 m: σ_t ≤ σ_t,all: 7.518q ≤ 40 ⇒ q ≤ 40/7.518 = 5.321 kN/m" in text
    assert "τ" not in text


def test_a_size_is_designed_in_millimetres():
    assert "15·10⁶/b³ ≤ 15 ⇒ b ≥" in page("sizing-a-joist")


def test_the_stress_along_a_taper_has_units():
    assert "72x/(1 + x)² MPa" in page("tapered-beam")


def test_the_page_goes_on_with_the_rounded_plate_and_the_answers_keep_the_least():
    solution = stepsolver.solve(BOILER)
    assert all(shown in str(solution) for shown in ("up to 1370 mm", "t = 16 mm", "σ_h = 60 MPa"))
    assert "63 MPa" not in str(solution)
    assert (solution.answers["sigma.hoop"], solution.answers["t.adopted"]) == (63, 16)


def test_the_ends_are_no_thinner_than_the_table_allows():
    answers = stepsolver.solve(BOILER | {"pressure": 1}).answers
    assert float(answers["t.ends"]) == pytest.approx(100 / 21)
    assert answers["t.ends.adopted"] == 8


def test_what_the_design_leaves_open_or_misses_is_said():
    assert "leave open whether the table" in page(BOILER | {"pressure": "p"})
    assert "below the 0.7 that was assumed" in page("riveted-boiler")


def test_a_uniform_load_is_boxed_once():
    assert page("from-the-shear-diagram").partition("Answers")[2].count("q_CD") == 1
