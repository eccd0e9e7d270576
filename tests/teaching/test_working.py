"""Working as people type it: what must pass, what must not, and what must be left unread."""

from pathlib import Path

import pytest
import yaml

import stepsolver

HABITS = yaml.safe_load(Path(__file__).with_name("habits.yaml").read_text("utf-8"))


def cases(kind):
    return [
        pytest.param(each["problem"], entry, id=entry if isinstance(entry, str) else entry[0])
        for each in HABITS
        for entry in each.get(kind, ())
    ]


@pytest.fixture
def marks(tmp_path):
    def check(problem, working):
        (tmp_path / "working.txt").write_text(working.replace(" | ", "\n"), "utf-8")
        return stepsolver.check(problem, tmp_path / "working.txt")

    return check


@pytest.mark.parametrize(("problem", "working"), cases("right"))
def test_right_working_passes(marks, problem, working):
    results = marks(problem, working)["results"]
    assert {name: each["message"] for name, each in results.items() if each["verdict"] != "correct"} == {}
    assert working.count(" | ") + 1 in {each["line"] for each in results.values()}


@pytest.mark.parametrize(("problem", "case"), cases("wrong"))
def test_the_first_error_is_found_and_named(marks, problem, case):
    working, line, *slips = case
    found = marks(problem, working)
    assert found["first_error_line"] == line
    assert set(slips) <= set(found["results"][found["first_error"]]["slips"])


@pytest.mark.parametrize(("problem", "working"), cases("unread"))
def test_what_cannot_be_read_is_no_error(marks, problem, working):
    found = marks(problem, working)
    assert [(each["verdict"], each["read"]) for each in found["results"].values()] == [("unread", False)]
    assert found["first_error"] is None


def test_the_report_has_the_students_lines_the_choices_and_what_is_missing(cli, tmp_path):
    lines = ["Reactions first", "RB = 48 kN, RA = 72 kN", "foo = 3 zorks"]
    (tmp_path / "mine.txt").write_text("\n".join(lines), "utf-8")
    run = cli("check", "beam-with-overhang", "mine.txt")
    assert run.status == 1
    assert lines[1] in run.out
    found = stepsolver.check("beam-with-overhang", tmp_path / "mine.txt")
    assert (found["first_error"], found["first_error_line"]) == ("RA", 2)
    assert found["unanswered"]
    assert "B.Ry" not in found["unanswered"]


def test_a_shear_force_with_the_other_sign_is_a_stated_choice(marks):
    found = marks("beam-with-overhang", "V(x) = 10x - 27 for 0 < x < 6 | V(x) = -15 for 6 < x < 8")
    assert found["first_error"] is None
    assert len(found["assumed"]) == 1
