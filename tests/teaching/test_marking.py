import json
import re
from dataclasses import replace

import pytest
import sympy as sp

import stepsolver
from stepsolver.render.page import equation_runs
from stepsolver.render.wording import plain_text
from tests.support import slips
from tests.support.pages import BANK, pages_of

# V_A = 27, V_B = 48; on AB, M = 27x - 5x² - 12.
PROBLEM = "beam-with-overhang"


def verdicts(answers, **options):
    return [result["verdict"] for result in stepsolver.check(PROBLEM, answers, **options)["results"].values()]


def test_nine_slips_in_ten_are_named():
    named = {slip: sum(slips.is_named(slip, seed) for seed in range(4)) for slip in slips.SLIPS}
    assert sum(named.values()) >= 0.9 * 4 * len(named), named
    assert min(named.values()) >= 2, named


@pytest.mark.parametrize("student", slips.STUDENTS)
def test_three_digits_and_values_carried_from_them_are_right(student):
    assert {verdict for seed in range(8) for verdict in slips.verdicts_without_a_slip(student, seed)} == {"correct"}


@pytest.mark.parametrize("name", BANK[::4])
def test_a_problems_own_answers_are_right(name):
    answers = stepsolver.solve(name).answers
    answers = {key: value for key, value in answers.items() if not value.has(sp.Max, sp.Min)}
    typed = {key: f"{float(value):.3g}" if value.is_number else str(value) for key, value in answers.items()}
    assert stepsolver.check(name, typed)["first_error"] is None


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("V_A", "27,0 kN ↑"),
        ("A.Ry", "27000 N"),
        ("V_A", "54/2 up"),
        ("Mmax", "24.5"),
        ("Mmax", "30"),
        ("M_BA", "-30"),
        ("M(3)", "24"),
        ("Q(6)", "15"),
        ("Q(6)", "-33"),
        ("A-B.M", "s(27 - 5s) - 12"),
        ("C-B.M", "15s"),
        ("M_BC(x)", "15(x - 8)"),
    ],
)
def test_reads_what_students_write(name, value):
    assert verdicts({name: value}) == ["correct"]


def test_first_error_then_follow_through():
    marks = stepsolver.check(PROBLEM, {"V_A": 32, "V_B": 43, "M(3)": 39, "M(2)": 3})
    assert marks["first_error"] == "V_A"
    assert [result["verdict"] for result in marks["results"].values()] == ["wrong", "follows", "follows", "wrong"]
    assert "15 kN" in marks["results"]["V_A"]["message"]


def test_stress_and_deflection_follow_from_the_moment_and_the_section():
    problem = {"length": 6, "supports": {0: "pin", 6: "roller"}, "loads": [{"distributed": 10}], "E": "200 GPa"}
    problem |= {"section": {"shape": "rectangle", "b": 0.1, "h": 0.2}, "find": ["uy.min"]}
    answers = {"Mmax": 90, "sigma_max": "135 MPa", "I": "16.67e6 mm^4", "w_max": "50.6 mm", "EIw(3)": 168.75}
    found = [result["verdict"] for result in stepsolver.check(problem, answers)["results"].values()]
    assert found == ["wrong", "follows", "wrong", "follows", "correct"]


def test_bar_forces_with_t_and_c():
    answers = {"N_AB": "0.5P (T)", "DE": "P (C)", "BC": "P/2 (C)"}
    assert stepsolver.check("warren", answers)["first_error"] == "BC"


def test_no_slip_is_invented():
    assert stepsolver.check(PROBLEM, {"V_A": 19.37})["results"]["V_A"]["slips"] == []


def test_a_hint_keeps_the_answer_back():
    hint, shown = (stepsolver.check(PROBLEM, {"V_A": 32}, reveal=each)["results"]["V_A"] for each in (False, True))
    assert "27" not in hint["message"]
    assert "27" in shown["message"]


def test_the_tolerance_can_be_set():
    assert verdicts({"V_A": 28}) == ["wrong"]
    assert verdicts({"V_A": 28}, tolerance=0.05) == ["correct"]


def test_the_students_own_functions_must_agree():
    marks = stepsolver.check(PROBLEM, {"A-B.M": "27s - 5s^2 - 12", "A-B.Q": "27 - 5s"})
    assert marks["schwedler_zhuravsky"] == ["A-B"]


def test_an_unreadable_line_stops_nothing():
    results = stepsolver.check(PROBLEM, {"V_X": 1, "V_A": "what?", "V_B": 48})["results"]
    assert [result["read"] for result in results.values()] == [False, False, True]
    assert "V_A" in results["V_X"]["message"]
    assert results["V_B"]["verdict"] == "correct"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_plain_lines_and_whole_equations(encoding, tmp_path):
    (tmp_path / "a.txt").write_bytes(
        "12*V_A - 360 + 60 - 24 = 0\r\nV_A + V_B = 60\r\nM_AB(x) = 27x - 5x² - 12".encode(encoding)
    )
    assert verdicts(tmp_path / "a.txt") == ["correct", "wrong", "correct"]


def test_a_blank_form_names_what_can_be_marked(cli, tmp_path):
    form = tmp_path / "mine.yaml"
    assert cli("check", PROBLEM, form, "--blank").status == 0
    assert "27" not in form.read_text("utf-8")
    form.write_text(form.read_text("utf-8").replace("V_A:", "V_A: 27"), "utf-8")
    assert cli("check", PROBLEM, form, "--blank").status == 2
    assert verdicts(form) == ["correct"]


def test_reports_and_a_class_table(cli, tmp_path):
    (tmp_path / "class").mkdir()
    for name, text in {"ann": "V_A = 27", "ben": "V_A = -27\nM(3) = 5", "cat": "V_A = -27"}.items():
        (tmp_path / f"class/{name}.txt").write_text(text)
    assert cli("check", PROBLEM, "class/ann.txt").status == 0
    assert cli("check", PROBLEM, "class/ben.txt", "--format", "pdf", "--reveal").status == 1
    assert "Yours is dashed" in "".join(pages_of(tmp_path / "build/ben-marked.pdf"))
    table = json.loads(cli("check", PROBLEM, "class", "--format", "json").out)
    assert [each["first_error"] for each in table["students"].values()] == [None, "V_A", "V_A"]
    assert "sign" in cli("check", PROBLEM, "class").out


def test_a_function_of_x_on_a_column_is_marked():
    marks = stepsolver.check("three-hinged-frame", {"M(x) on AB": "3*x - x^2"})
    assert marks["results"]["M(x) on AB"]["verdict"] == "wrong"


def copied_lines(problem):
    """Each line of the page that has one name on its left, as a student would copy it."""
    handout, lines = stepsolver.solve(problem)._handout, {}
    for step in handout.derivation.page:
        for line in step.equations:
            runs = equation_runs(replace(line, lead=None, link="row"), handout.wording.within(step.units))
            name, _, value = plain_text(runs).replace("\xa0", " ").partition(" = ")
            is_a_rule = "_ij" in name or "I_x" in value.split(" = ")[-1]
            if value and not (is_a_rule or line.check or step.kind == "determinacy" or re.search("[ +·/−]", name)):
                lines[f"{name} ({len(lines)})"] = value
    return lines


def not_accepted(problem, answers):
    return [
        name for name, each in stepsolver.check(problem, answers)["results"].items() if each["verdict"] != "correct"
    ]


BOILER = {"type": "vessel", "units": {"force": "N", "length": "mm"}, "shape": "cylinder", "diameter": 1000}
BOILER |= {"pressure": 2, "design": {"strength": 385, "safety": 5, "efficiency": 0.8}}


@pytest.mark.parametrize(
    "problem", [PROBLEM, "branched-frame", "portal-in-wind", "fixed-portal-sway", "propped-cantilever", "tee", BOILER]
)
def test_a_line_copied_from_the_page_is_right(problem):
    lines = copied_lines(problem)
    assert len(lines) > 5
    assert not_accepted(problem, lines) == []


def test_a_numbered_coordinate_belongs_to_its_member():
    answers = {"M(s1)": "-q0*L^2/(8h)*s1", "Q(s_1)": "-q0*L^2/(8h)", "Q(x2)": "q0*L/2 - q0*x_2", "N(x2)": "-q0*L/2"}
    assert not_accepted("three-hinged-frame", answers) == ["N(x2)"]


def test_a_student_may_measure_from_the_other_end():
    assert not_accepted("gerber-beam", {"M(x1)": "-10x1 - 5x1^2/2", "Q(2)": 20}) == []
    assert not_accepted("portal-in-wind", {"x1": 3.4, "x_2,0": 2.6}) == []


def test_either_plate_gives_a_right_stress_and_has_its_slips():
    assert not_accepted(BOILER, {"t": 17, "sigma_h": 58.8, "sigma1": 58.8, "sigma_l": 30}) == ["sigma_l"]
    assert not_accepted(BOILER, {"t": 16.2, "sigma_h": 61.6}) == []
    results = stepsolver.check(BOILER, {"sigma_h": 117.6})["results"]
    assert results["sigma_h"]["slips"] == ["diameter_for_radius"]


def test_a_blank_form_asks_for_what_the_page_boxes(cli, tmp_path):
    def names(problem):
        return re.findall(r"^([^#\s]+):", cli("check", problem, "-", "--blank").out, re.MULTILINE)

    assert "A-B.M" in names(PROBLEM)
    assert not any(".Q" in name for name in names("simple-uniform-deflection"))
    (tmp_path / "boiler.yaml").write_text(json.dumps(BOILER))
    assert {"t", "sigma_h"} <= set(names(tmp_path / "boiler.yaml"))
