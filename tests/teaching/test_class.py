"""A class is marked, each student against their own numbers."""

import csv
import json
import zipfile

import pytest

import stepsolver
from stepsolver.teaching.checking.owners import Owners
from stepsolver.teaching.checking.problem_lines import by_problem
from stepsolver.teaching.checking.submissions import Submission
from stepsolver.teaching.sheets.roster import Student
from tests.support.pages import pages_of

CLASS = "Name,Student ID\nAda Example,1001\nBen Sample,1002\nCy Placeholder,1003\nDee Model,1004\n=Eve,1005\n"
BEAM = """points: {A: 0, B: 6, C: 8}
supports: {A: pin, B: roller}
loads: [{distributed: q, from: A, to: B}, {force: 15, at: C}]
EI: 8000
"""


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def by_hand(numbers, slip=1):
    """The midterm from its printed numbers, in floats. A `slip` of -1 turns the force at C round in V_A."""
    span, arm, q, force, b, h, moment = (numbers[name] for name in "LaqPbhK")
    left = q * span / 2 - slip * force * arm / span
    sag = (force * arm**2 * (span + arm) / 3 - q * span**3 * arm / 24) / 8000
    parts = [(b, 20, h - 10), (10, h - 20, (h - 20) / 2)]
    centroid = sum(w * t * y for w, t, y in parts) / sum(w * t for w, t, _ in parts)
    inertia = sum(w * t**3 / 12 + w * t * (y - centroid) ** 2 for w, t, y in parts)
    return [
        *("Problem 1", f"V_A = {left:.4g} kN", f"V_B = {q * span + force - left:.4g} kN"),
        *(f"M_max = {left**2 / (2 * q):.4g} kNm", f"w_C = {1000 * sag:.4g} mm"),
        *("Problem 2", f"y_C = {centroid:.4g} mm", f"I_x = {inertia:.4g} mm^4"),
        f"sigma_top = {-moment * 1e6 * (h - centroid) / inertia:.4g} MPa",
        f"sigma_bottom = {moment * 1e6 * centroid / inertia:.4g} MPa",
        *("Problem 3", "Plane sections stay plane."),
    ]


def test_the_banks_exam_from_the_class_list_to_the_gradebook(cli, tmp_path):
    (tmp_path / "class.csv").write_text(CLASS)
    assert cli("new", "midterm").status == 0
    same = ("--roster", "class.csv", "--seed", 7, "--jobs", 2)
    made = cli("sheet", "midterm.yaml", *same)
    assert (made.status, "5 students. Names from 'Name'; IDs from 'Student ID'" in made.err) == (0, True)
    paper = tmp_path / "build/papers/Ada-Example.pdf"
    assert all(words in "".join(pages_of(paper)) for words in ("(c)", "22 marks", "assumptions of simple bending"))
    assert paper.read_bytes().count(b"/Subtype /Image") == 2
    numbers = {}
    for row in rows(tmp_path / "build/variants.csv"):
        numbers.setdefault(row["id"], {})[row["symbol"]] = float(row["value"])
    typed = "".join(f"<p>{line}</p>" for line in by_hand(numbers["1003"])[:5]).replace("V_A", "V<sub>A</sub>")
    handed_in = {
        "Ada Example_1002_assignsubmission_file_/exam.txt": "\n".join(by_hand(numbers["1001"])),
        "sampleben_52_9001_exam.txt": "\n".join(by_hand(numbers["1002"], slip=-1)),
        "Cy Placeholder_8_assignsubmission_onlinetext_/onlinetext.html": typed + "<p>V_B = 3 +* 4</p>",
        "1004/scan.pdf": "%PDF",
        "stranger.txt": "V_A = 1",
    }
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for name, text in handed_in.items():
            archive.writestr(name, text)
    marked = cli("check", "midterm.yaml", "all.zip", *same)
    assert marked.status == 1, marked.err
    marks = {}
    for row in rows(tmp_path / "build/marks.csv"):
        marks.setdefault((row["id"], row["name"]), []).append(f"{row['problem']}: {row['marks']}/{row['out_of']}")
    rest = ["2(d): /1", "3: /3"]
    assert marks == {
        ("1001", "Ada Example"): ["1: 12/12", "2: 6/6", *rest],
        ("1002", "Ben Sample"): ["1: 10.5/12", "2: 6/6", *rest],  # V_A is lost; V_B and M_max follow from it
        ("1003", "Cy Placeholder"): ["1: 12/12", "2: 0/6", *rest],
        ("1004", "Dee Model"): ["1: /12", "2: /6", *rest],
        ("1005", "'=Eve"): ["1: /12", "2: /6", *rest],
    }
    for words in ("turned round", "Absent (1)", "=Eve", "1004/scan.pdf", "stranger.txt", "line 6: V_B = 3 +* 4"):
        assert words in marked.out
    assert "V_B follows" in (tmp_path / "build/reports/Ben-Sample.txt").read_text("utf-8")
    assert (tmp_path / "build/questions.pdf").exists()


@pytest.fixture
def marks_for(cli, tmp_path):
    def run(working, entry, top=""):
        (tmp_path / "beam.yaml").write_text(BEAM.replace("q,", "10,"))
        (tmp_path / "hw.yaml").write_text(f"type: sheet\n{top}\nproblems: [{{file: beam.yaml, {entry}}}]")
        (tmp_path / "mine.txt").write_text(working)
        outcome = cli("check", "hw.yaml", "mine.txt", "--format", "json", "--jobs", 1)
        return json.loads(outcome.out)["students"]["mine"]["marks"][0]["marks"]

    return run


PARTS = "parts: [{find: [A.Rx, A.Ry, B.Ry], marks: 4}, {find: M.max, marks: 6}]"


@pytest.mark.parametrize(
    ("working", "top", "expected"),
    [
        ("V_A = 25\nV_B = 50\nM_max = 31.25", "", 10),
        ("V_A = 25\nV_B = 50\nM_max = 31.25\nM_max = 40", "", 4),
        ("V_A = 35\nV_B = 40\nM_max = 61.25", "", 8),
        ("V_A = 35\nV_B = 40\nM_max = 61.25", "follow_through: 0.5", 4),
        ("V_A*6 - 60*3 - 15*2 = 0\nV_A = 35\nV_B = 40\nM_max = 61.25", "", 9),
        ("V_B = 50", "", 2),
    ],
)
def test_an_error_costs_marks_once(working, top, expected, marks_for):
    assert marks_for(working, PARTS, top) == expected


def test_without_parts_the_marks_go_by_the_scheme_of_the_key(marks_for):
    entry = "marks: 10, find: C.uy"
    assert marks_for("w_C = -2.5 mm", entry) == 10
    assert 0 < marks_for("V_A = 25\nV_B = 50\nw_C = 7 mm", entry) < 5
    assert marks_for("w_C = 7 mm", entry) == 0


def test_numbers_that_vary_must_be_named(cli, tmp_path):
    (tmp_path / "beam.yaml").write_text(BEAM + "vary: {q: [10, 20, 30, 40]}")
    cli("sheet", "beam.yaml", "--variants", 3, "--seed", 5, "--format", "tex", "--jobs", 1)
    (tmp_path / "all").mkdir()
    for row in rows(tmp_path / "build/variants.csv"):
        (tmp_path / f"all/{row['variant']}.txt").write_text(f"V_A = {3 * float(row['value']) - 5}")
    for answers in ("all/2.txt", "all"):
        refusal = cli("check", "beam.yaml", answers)
        assert (refusal.status, "line 5" in refusal.err, "--variant N" in refusal.err) == (2, True, True)
    assert [cli("check", "beam.yaml", "all/2.txt", "--variant", n, "--seed", 5).status for n in (1, 2)] == [1, 0]
    assert stepsolver.check("beam.yaml", "all/3.txt", variant=3, seed=5)["first_error"] is None
    cli("check", "beam.yaml", "all", "--variant", 3, "--seed", 5, "--jobs", 1)
    assert [row["name"] for row in rows(tmp_path / "build/marks.csv") if float(row["marks"])] == ["3"]


@pytest.mark.parametrize("kind", ["pdf", "html", "docx"])
def test_reports_keep_a_students_text_as_text(kind, cli, tmp_path):
    (tmp_path / "hw.yaml").write_text("type: sheet\nproblems: [{bank: king-post, marks: 4}, {text: 'Why?'}]")
    (tmp_path / "mine.txt").write_text("Problem 1\nV_A = 12\nProblem 2\n\\input{x} <b>$&")
    assert cli("check", "hw.yaml", "mine.txt", "--format", kind, "--jobs", 1).status == 1
    report = tmp_path / f"build/reports/mine.{kind}"
    if kind == "pdf":
        assert "input{x}" in "".join(pages_of(report))
    else:
        content = zipfile.ZipFile(report).read("word/document.xml") if kind == "docx" else report.read_bytes()
        assert b"\\input{x} &lt;b&gt;$&amp;" in content


STUDENTS = [("Ann Lee", "7", ()), ("Ann Lee Smith", "1002", ()), ("Zoë Müller", "s1003", ("zm@example.org",))]
STUDENTS += [("Twin, Tam", "1004", ("51",)), ("Twin, Tam", "1005", ("52",))]


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("Ann Lee.txt", {0}),
        ("lee_ann/problem 2.txt", {0}),
        ("Ann Lee Smith_7_assignsubmission_file_/hw7.txt", {1}),
        ("Ann Lee_1002_assignsubmission_file_answers.txt", {0}),
        ("hw1002.txt", {1}),
        ("10021.txt", set()),
        ("problem7.txt", set()),
        ("mullerzoe_LATE_99_1002_a.txt", {2}),
        ("S1003.yaml", {2}),
        ("zm@example.org.txt", {2}),
        ("twintam_52_9001_a.txt", {4}),
        ("Tam Twin_3_assignsubmission_file_/1004.txt", {3}),
        ("Tam Twin.txt", {3, 4}),
        ("Ann Lee 1005.txt", {0, 4}),
    ],
)
def test_whose_a_file_is(path, expected):
    assert Owners([Student(name, number, number, aliases) for name, number, aliases in STUDENTS]).of(path) == expected


@pytest.mark.parametrize(
    ("path", "text", "expected"),
    [
        ("a.txt", "Ann\n## Problem 2: Truss\nN = 1\nQuestion 1 (a)\nV = 2", {2: ["N = 1"], 1: ["(a)", "V = 2"]}),
        ("a.txt", "V = 2\nQ2\nQ1 = 5", {1: ["V = 2"], 2: ["Q1 = 5"]}),
        ("a.txt", "Problem 2: N = 1", {2: ["N = 1"]}),
        ("a.yaml", "Problem 1:\n  V_A: 2\nProblem 2:\n  N: 1", {1: ["V_A: 2"], 2: ["N: 1"]}),
        ("a.txt", "1(a) V = 2\n2. N = 1\n3b) I = 4", {1: ["(a) V = 2"], 2: ["N = 1"], 3: ["b) I = 4"]}),
        ("a.txt", "1. V = 2\n2. N = 1", {1: ["1. V = 2", "2. N = 1"]}),
        ("Ann/q2.txt", "Variant 3\nN = 1", {2: ["N = 1"]}),
    ],
)
def test_which_problem_a_line_belongs_to(path, text, expected):
    found = by_problem(Submission(path, text), first=1)
    assert {number: list(filter(None, each.text.split("\n"))) for number, each in found.items()} == expected


IN_PARTS = """type: sheet
problems:
  - problem: {points: {A: 0, B: 6}, supports: {A: pin, B: roller}, loads: [{distributed: 4, from: A, to: B}]}
    parts:
      - {find: [A.Rx, A.Ry, B.Ry], marks: 4}
      - {find: [M.max], marks: 2}
      - {text: What if the load is doubled, answer: All doubles., marks: 1}
"""


@pytest.mark.parametrize(
    ("working", "marks"),
    [
        ("(a) V_A = 12\nV_B = 12\n(b) M_max = 18\n(c) Then V_A = 24", "6"),
        ("(a) H_A = 0", "0"),
        ("(a) V_A = 4*6/2 = 13\nV_B = 12", "3"),
    ],
)
def test_words_zeros_and_slips_of_the_calculator_in_a_script(cli, tmp_path, working, marks):
    (tmp_path / "exam.yaml").write_text(IN_PARTS)
    (tmp_path / "in").mkdir()
    (tmp_path / "in/Ada.txt").write_text(working)
    cli("check", "exam.yaml", "in", "--format", "text")
    assert float(rows(tmp_path / "build/marks.csv")[0]["marks"]) == float(marks)
