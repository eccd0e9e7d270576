"""Every datum is used, refused by name, or warned of."""

import copy
import re

import pytest
import sympy as sp
import yaml

import stepsolver
from stepsolver.reading import bank
from tests.support.pages import BANK, solve

# These say how to present or to test a problem, and are no data of it.
NO_DATA = {"title", "statement", "expect", "tolerance", "type", "find", "method", "style", "units", "require", "assume"}
OTHER_WORDS = {"pin": "guided", "roller": "fixed", "fixed": "pin", "guided": "fixed", "spring": "fixed", "cw": "ccw"}
OTHER_WORDS |= {"ccw": "cw", "up": "down", "down": "up", "left": "right", "right": "left", "normal": "down"}
OTHER_WORDS |= {"projection": "length", "length": "projection", "bar": "beam", "hemispherical": "flat"}
OTHER_WORDS |= {"flat": "hemispherical", "cylinder": "sphere", "sphere": "cylinder", "tangent": "down"}
SIMPLE = "points: {A: 0, B: 2, C: 4}, supports: {A: pin, C: roller}, loads: [{force: 10, at: B}]"
ROD = "points: {A: 0, B: 6}, supports: {A: fixed}, loads: [{force: 30, at: B, direction: right}], find: [B.ux]"


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if path or key not in NO_DATA:
                yield from leaves(value, (*path, key))
    else:
        yield path, data


def changed(value, names):
    """Another value of the same kind."""
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | float):
        return value + 1 if isinstance(value, int) else value * 1.1
    if value in OTHER_WORDS:
        return OTHER_WORDS[value]
    if any(part in names for part in re.split(r"[-.]", value)):
        old = next(part for part in re.split(r"[-.]", value) if part in names)
        return value.replace(old, names[names.index(old) - 1], 1)
    return f"2*{value}"


def working(solution):
    """All but the statement, which prints a datum whether or not it is used."""
    return str(solution).split("\n\n", 2)[2]


@pytest.mark.parametrize("name", BANK[::2])
def test_changing_any_value_of_a_bank_problem_shows(name):
    problem = yaml.safe_load(bank.entries()[name].read_text("utf-8"))
    before, idle = stepsolver.solve(problem), []
    for path, value in leaves(problem):
        if path[0] == "vary" and (path[-1] not in (0, "from") or path[1] in problem.get("values", ())):
            continue  # a variant's number
        if "plates" in path or (name, path) == ("lightest-profile", ("allowable", "tau")):
            continue  # a plate that is not chosen, or a limit that does not govern the choice
        if (problem.get("type") in ("bar", "shaft") and value == "fixed") or (name, path) == (
            "element-in-a-web",
            ("length",),
        ):
            continue  # along an axis a pin holds as a wall does; an unloaded overhang changes nothing
        other = holder = copy.deepcopy(problem)
        for key in path[:-1]:
            holder = holder[key]
        holder[path[-1]] = changed(value, list(problem.get("points", ())))
        try:
            after = stepsolver.solve(other)
        except stepsolver.ProblemError:
            continue
        same = all(after.answers.get(key) == answer for key, answer in before.answers.items())
        if same and not after.warnings and working(after) == working(before):
            idle.append(path)
    assert idle == []


@pytest.mark.parametrize(
    ("more", "key"),
    [
        ("EI: 5000", "EI"),
        ("alpha: 1e-5", "alpha"),
        ("find: [B.uy], EA: 1e6", "EA"),
        ("find: [B.uy], EI: 5000, E: 200 GPa", "E"),
        ("find: [B.uy], depth: 0.4", "depth"),
    ],
)
def test_a_datum_that_nothing_rests_on_draws_a_warning(more, key):
    (warning,) = solve(f"{{{SIMPLE}, {more}}}").warnings
    assert f"`{key}` is not used" in warning


def test_a_roller_cannot_be_shifted_along_its_track():
    problem = "{length: 4, supports: {0: fixed, 4: {type: roller, shift: 0.01}}, loads: [{distributed: 1}]}"
    assert "`shift` is not used" in solve(problem).warnings[0]


def test_a_rod_with_a_section_stretches():
    solution = solve(f"{{{ROD}, E: 12 GPa, section: {{shape: rectangle, b: 50 mm, h: 80 mm}}}}")
    assert solution.answers["B.ux"] == sp.Rational(30 * 6, 12_000_000) / sp.Rational(4, 1000)
    assert "neglected" not in str(solution)


def test_a_member_with_no_area_is_said_to_be_rigid():
    assert "Axial strain is neglected." in " ".join(str(solve(f"{{{ROD}}}")).split())


def test_an_allowable_shear_stress_with_no_section_gives_the_shear_area():
    answers = solve(f"{{{SIMPLE}, allowable: {{sigma: 10 MPa, tau: 1 MPa}}}}").answers
    assert answers["As.required"] == sp.Rational(5, 1000)


@pytest.mark.parametrize(
    ("key", "line"),
    [
        ("A-C.M.end", "M_AC (C) = 0"),
        ("A-B.M.end", "M_AB (B) = 10 kNm"),
        ("B-A.M.start", "M_BA (B) = −10 kNm"),
        ("A-B.M", "M_AB (s) = 5s"),
        ("B.M", "M_B = 10 kNm"),
        ("M.max.x", "= 2 m"),
        ("C.Rx", "H_C = 0"),
        ("degree", "n = 0"),
    ],
)
def test_whatever_is_asked_for_stands_in_the_answers(key, line):
    box = str(solve(f"{{{SIMPLE}, find: [{key}]}}")).rpartition("Answers")[2]
    assert line.replace(" ", "") in box.replace(" ", "")


@pytest.mark.parametrize(
    ("more", "datum"),
    [("allowable: {sigma: 15 MPa, tau: 1.2 MPa}", "1.2 MPa"), ("E: 210 GPa, limit: L/250", "1/250")],
)
def test_an_own_statement_keeps_the_limits(more, datum):
    text = " ".join(str(solve(f"{{{SIMPLE}, statement: Size it., {more}}}")).split())
    assert datum in text.partition("Signs")[0]


def test_a_solve_that_starts_again_in_numbers_says_so():
    loads = "[{force: P, at: B}, {force: P, at: C}]"
    solution = solve(f"{{points: {{A: 0, B: 1, C: 2}}, supports: {{A: fixed}}, loads: {loads}, values: {{P: 0}}}}")
    assert "The values are put in from the start" in solution.warnings[0]
