"""Word documents, and quizzes for Moodle and Canvas."""

import importlib.util
import re
import shutil
import zipfile
from xml.etree import ElementTree

import pytest
import yaml

from stepsolver.render import docx
from stepsolver.teaching.sheets.qti import spellings
from stepsolver.teaching.sheets.quiz import Blank

TRICKY = r"<b>&amp; {1:SA:=x} [answer1] \(x\) @@PLUGINFILE@@ **a** ]]>"
WORD = {"w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main"}
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}


@pytest.fixture
def built(cli, tmp_path):
    beam = {"length": 4, "supports": {0: "fixed"}, "loads": [{"force": "P", "at": 4}], "vary": {"P": [3, 5, 7]}}
    parts = [{"text": TRICKY + " ${1:SA:=x}$", "find": ["A.Ry", "A.Rm"], "marks": 3}, {"text": "Why?", "marks": 1}]
    parts[1]["answer"] = "Because."
    problems = [{"problem": beam, "parts": parts}, {"problem": beam, "find": "A.Ry", "marks": 2}]
    (tmp_path / "hw.yaml").write_text(yaml.safe_dump({"title": TRICKY, "problems": problems}))
    words = ("--variants", 2, "--format", "docx", "--export", "qti", "--export", "moodle", "--jobs", 1)
    assert cli("sheet", "hw.yaml", *words).status == 0
    return tmp_path / "build"


def test_a_sheet_for_word_and_both_platforms(built):
    document = ElementTree.fromstring(zipfile.ZipFile(built / "solutions.docx").read("word/document.xml"))
    assert "".join(each.text for each in document.iterfind(".//w:t", WORD)).count(TRICKY) == 4

    moodle = ElementTree.parse(built / "moodle.xml").getroot()
    assert (
        " ".join(each.get("type") for each in moodle)
        == "category cloze cloze category essay essay category cloze cloze"
    )
    text = moodle[1].findtext("questiontext/text")
    assert (len(re.findall(r"\{\d*:[A-Z]", text)), text.count("@@PLUGINFILE@@"), "<b>" in text) == (2, 1, False)

    package = zipfile.ZipFile(built / "qti.zip")
    listed = [
        each.get("href") for each in ElementTree.fromstring(package.read("imsmanifest.xml")).iterfind(".//{*}file")
    ]
    assert sorted([*listed, "imsmanifest.xml"]) == sorted(package.namelist())
    quiz = ElementTree.fromstring(package.read(listed[0])).find("assessment", QTI)
    groups = quiz.findall("section/section", QTI)
    assert quiz.get("title") == TRICKY
    assert [each.findtext(".//points_per_item", None, QTI) for each in groups] == ["3", "1", "2"]
    kinds = [[item.findtext(".//fieldentry", None, QTI) for item in each.findall("item", QTI)] for each in groups]
    assert kinds == [[f"{kind}_question"] * 2 for kind in ("fill_in_multiple_blanks", "essay", "numerical")]
    for item in groups[0].findall("item", QTI):
        text = item.findtext("presentation/material/mattext", None, QTI)
        assert (text.count("[answer1]"), "<b>" in text, r"\(" in text) == (1, False, False)
        assert set(re.findall('src="(.*?)"', text)) <= set(listed)
        force, couple = (float(each.findtext(".//render_choice//mattext", None, QTI)) for each in item[1][1:])
        assert couple == 4 * force
    low, high = (float(groups[2].findtext(f".//{bound}", None, QTI)) for bound in ("vargte", "varlte"))
    assert high / low == pytest.approx(1.01 / 0.99)


@pytest.mark.parametrize(
    ("value", "accepted", "refused"),
    [(40.885, "40.9 40.89 41 41.0 40,9", "41.4 -40.9"), (-3.3e6, "-3.3 -3.30", "3.3"), (0, "0 0.0", "0.1")],
)
def test_a_blank_takes_its_answer_as_people_type_it(value, accepted, refused):
    found = set(spellings(Blank(value, abs(value) / 100 or 0.001, "", "", 0, None)))
    assert (set(accepted.split()) - found, set(refused.split()) & found) == (set(), set())


@pytest.mark.parametrize("name", ["hinged-beam-with-slope", "unequal-angle", "two-equal-spans", "sine-load"])
def test_a_handout_for_word_has_equations_tables_and_figures(name, cli, tmp_path):
    assert cli("solve", name, "--format", "docx").status == 0
    package = zipfile.ZipFile(tmp_path / f"build/{name}.docx")
    document = ElementTree.fromstring(package.read("word/document.xml"))
    assert len(document.findall(".//{*}oMath")) > 40
    assert "\\" not in "".join(document.itertext())
    assert len(document.findall(".//w:drawing", WORD)) >= sum("media/" in each for each in package.namelist()) >= 2
    used = {each.get(f"{{{WORD['w']}}}val") for each in document.iterfind(".//w:pStyle", WORD)}
    assert used <= set(re.findall('styleId="(.*?)"', package.read("word/styles.xml").decode()))


def test_without_the_converter_the_message_says_how_to_get_it(cli, monkeypatch):
    docx.converter.cache_clear()
    monkeypatch.setattr(shutil, "which", lambda _: None)
    monkeypatch.setattr(importlib.util, "find_spec", lambda *_: None)
    outcome = cli("solve", "simple-uniform", "--format", "docx")
    assert (outcome.status, "pip install pypandoc-binary" in outcome.err) == (3, True)
