import csv
import os
import re
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from stepsolver.teaching.sheets.draws import shuffled
from tests.support.pages import pages_of

SHEET = """type: sheet
title: Homework
course: Statics
problems:
  - marks: 10
    problem:
      points: {A: 0, B: L, C: L + 2}
      supports: {A: pin, B: roller}
      loads: [{distributed: q, from: A, to: B}, {force: P, at: C}]
      vary: {L: {from: 4, to: 9}, q: [3, 7, 11, 13], P: [17, 19, 23, 59]}
      require: [A.Ry > 0]
"""


@pytest.fixture
def sheet(cli, tmp_path):
    def run(*words, text=SHEET):
        (tmp_path / "hw.yaml").write_text(text)
        return cli("sheet", "hw.yaml", "--jobs", 1, *words)

    return run


def key_of(folder):
    papers = {}
    with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            papers.setdefault(row["variant"], {})[row["key"]] = row["value"]
    return papers


def test_each_question_page_leads_to_its_key(sheet, tmp_path):
    assert sheet("--variants", 6, "--seed", 7, "--jobs", 2).status == 0
    questions = pages_of(tmp_path / "build/questions.pdf")[::2]
    keys, drawn = pages_of(tmp_path / "build/key.pdf"), set()
    for (label, answers), page, key in zip(key_of(tmp_path / "build").items(), questions, keys, strict=True):
        text = re.sub(r"\s", "", page)
        span, q, force = (max(map(float, re.findall(rf"(\d+)\s*{unit}", page))) for unit in (r"m\b", "kN/m", "kN(?!/)"))
        reaction = q * span / 2 + force * (span + 2) / span
        assert f"Variant{label}" in text
        assert float(answers["B.Ry"]) == pytest.approx(reaction)
        assert float(answers["A.Ry"]) > 0
        assert float(re.search(r"VB=([\d.]+)", re.sub(r"\s", "", key))[1]) == pytest.approx(reaction, rel=5e-4)
        assert f"{reaction:.4g}" not in text
        drawn.add((span, q, force))
    assert len(drawn) == 6


def test_a_seed_keeps_its_numbers_in_every_release(sheet, tmp_path):
    assert list(shuffled(8, "7", 1)) == [7, 2, 3, 4, 5, 1, 6, 0]
    sheet("--variants", 3, "--seed", 7, "--format", "tex")
    assert [round(float(each["B.Ry"]), 2) for each in key_of(tmp_path / "build").values()] == [121.61, 39.67, 54.1]


def test_too_few_variants_is_said_with_the_count(sheet, tmp_path):
    outcome = sheet("--variants", 5, text=re.sub("vary: .*", "vary: {L: [4], q: [3, 11, 13], P: [17]}", SHEET))
    assert outcome.status == 2
    assert re.search(r"Only [23] different", outcome.err)
    assert not (tmp_path / "build").exists()


def test_a_new_student_changes_nobody_elses_numbers(sheet, tmp_path):
    keys = []
    for names in ("Ann\nBen\nCat", "Abe\nCat\nAnn\nBen"):
        (tmp_path / "class.csv").write_text("Name\n" + names)
        sheet("--roster", "class.csv", "--format", "tex")
        keys.append(key_of(tmp_path / "build"))
    assert len(keys[0]) == 3
    assert keys[0] == {name: keys[1][name] for name in keys[0]}


def test_names_stay_text(sheet, tmp_path):
    names = ["=A1", "../x", "O'Neil & Co_1"]
    (tmp_path / "class.csv").write_text("\n".join(["Name", *names]))
    assert sheet("--roster", "class.csv").status == 0
    papers = ["".join(pages_of(path)).replace("’", "'") for path in (tmp_path / "build/papers").iterdir()]
    assert sorted(name for name in names for paper in papers if name in paper) == sorted(names)
    assert not any(label.startswith("=") for label in key_of(tmp_path / "build"))


def test_moodle_export(sheet, tmp_path):
    sheet("--variants", 2, "--export", "moodle", "--format", "tex")
    category, *questions = ElementTree.parse(tmp_path / "build/moodle.xml").getroot()
    assert category.findtext("category/text") == "$course$/top/Homework/Problem 1"
    for question, answers in zip(questions, key_of(tmp_path / "build").values(), strict=True):
        text = question.findtext("questiontext/text")
        fields = re.findall(r"\{(\d+):NUMERICAL:=([^:]+):([^#]+)#(?:\\[}#]|[^}#~])*\}", text)
        assert len(fields) == text.count("NUMERICAL")
        assert sum(int(weight) for weight, _, _ in fields) == 10
        assert all(float(tolerance) > 0 for _, _, tolerance in fields)
        assert pytest.approx(float(answers["B.Ry"])) in [float(value) for _, value, _ in fields]
        assert f"@@PLUGINFILE@@/{question.find('questiontext/file').get('name')}" in text
        assert "Schwedler" in question.findtext("generalfeedback/text")


@pytest.mark.parametrize("name", ["homework", "exam"])
def test_the_banks_sheets(name, cli, tmp_path):
    assert cli("sheet", name, "--jobs", 1).status == 0
    for document in ("questions", "solutions", "key"):
        assert "Problem 2" in "".join(pages_of(tmp_path / f"build/{document}.pdf"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
def test_ctrl_c_leaves_earlier_outputs_whole(sheet, tmp_path):
    sheet("--format", "tex")
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.*")}
    command = [sys.executable, "-m", "stepsolver", "sheet", "homework", "--variants", "800", "--jobs", "2"]
    terminal = {**os.environ, "FORCE_COLOR": "1", "TERM": "xterm"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, env=terminal, start_new_session=True) as process:
        assert any(b"Solving" in chunk for chunk in iter(process.stderr.read1, b""))
        os.killpg(process.pid, signal.SIGINT)
        said = process.stderr.read()
    assert b"Stopped" in said
    assert b"Traceback" not in said
    assert {path: path.read_bytes() for path in tmp_path.rglob("*.*")} == before


def test_the_paper_has_its_course_date_and_instructions(cli, tmp_path):
    sheet = "{type: sheet, course: Statics, date: Monday, instructions: No notes., problems: [{bank: simple-uniform}]}"
    (tmp_path / "quiz.yaml").write_text(sheet)
    assert cli("sheet", "quiz.yaml", "--format", "tex", "--out", "quiz").status == 0
    paper = (tmp_path / "quiz/questions.tex").read_text("utf-8")
    assert all(text in paper for text in ("Statics", "Monday", r"\textit{No notes.}"))
