"""Bars, shafts, stress, columns and joints in marking and on sheets."""

import csv
import zipfile

import pytest
import yaml

import stepsolver
from tests.support.pages import pages_of

UNITS = {"units": {"force": "N", "length": "mm"}}
BAR = {
    "type": "bar",
    "points": {"A": 0, "B": 500},
    "E": "200 GPa",
    "section": {"shape": "circle", "d": 20},
    "supports": {"A": "fixed"},
}
SHAFT = {
    "type": "shaft",
    "points": {"A": 0, "B": 500},
    "G": "80 GPa",
    "section": {"shape": "circle", "d": 40},
    "supports": {"A": "fixed"},
}
PROBLEMS = {
    "bar": BAR | {"loads": [{"force": 30_000, "at": "B"}]},
    "shaft": SHAFT | {"loads": [{"torque": 600_000, "at": "B"}]},
    "stress": {"type": "stress", "stress": {"xx": 80, "yy": -20, "xy": 30}, "planes": {"K": 25}},
    "column": {"type": "column", "length": 2000, "ends": "fixed-free", "E": "200 GPa", "I": 1_000_000},
    "joint": {"type": "joint", "force": 40_000, "fasteners": {"count": 2, "diameter": 16, "planes": 2}},
}


@pytest.mark.parametrize(
    ("subject", "name", "right", "wrong", "slip"),
    [
        ("bar", "sigma_AB", "95.5 MPa", "382 MPa", "radius_in_area"),
        ("shaft", "J", "251300 mm^4", "15708 mm^4", "radius_in_J"),
        ("shaft", "phi_B", "0.855 deg", "0.2387 rad", "radius_in_J"),
        ("shaft", "tau_max", "47.7 MPa", "95.5 MPa", "diameter_in_tau"),
        ("stress", "K.sigma", "85.1", "88.0", "single_angle"),
        ("column", "P_cr", "123.4 kN", "493.5 kN", "effective_length"),
        ("joint", "tau", "49.7 MPa", "99.5 MPa", "single_for_double"),
    ],
)
def test_the_usual_slips_are_named(subject, name, right, wrong, slip):
    problem = PROBLEMS[subject] | UNITS
    assert stepsolver.check(problem, {name: right})["results"][name]["verdict"] == "correct"
    assert slip in stepsolver.check(problem, {name: wrong})["results"][name]["slips"]


def test_a_sheet_with_variants_parts_and_exports(cli, tmp_path):
    varied = {
        "bar": ({"loads": [{"force": "P", "at": "B"}]}, "B.ux"),
        "shaft": ({"loads": [{"torque": "20*P", "at": "B"}]}, "tau.max"),
        "stress": ({"stress": {"xx": "P/100", "yy": -20, "xy": 30}}, "principal.1"),
        "column": ({"length": "P/5"}, "P.cr"),
        "joint": ({"force": "P"}, "tau"),
    }
    problems = []
    for subject, (changes, key) in varied.items():
        problem = PROBLEMS[subject] | UNITS | changes | {"vary": {"P": [10_000, 15_000, 20_000]}}
        (tmp_path / f"{subject}.yaml").write_text(yaml.safe_dump(problem, sort_keys=False))
        problems.append({"file": f"{subject}.yaml", "parts": [{"text": "Find it.", "find": [key], "marks": 2}]})
    (tmp_path / "sheet.yaml").write_text(yaml.safe_dump({"type": "sheet", "title": "Term", "problems": problems}))
    done = cli("sheet", tmp_path / "sheet.yaml", "--variants", 2, "--jobs", 1, "--export", "qti", "--export", "moodle")
    assert done.status == 0, done.err
    out = next(tmp_path.rglob("qti.zip")).parent
    assert len(list(csv.DictReader((out / "variants.csv").read_text("utf-8-sig").splitlines()))) == 10
    assert zipfile.ZipFile(out / "qti.zip").testzip() is None
    assert "Euler" in "".join(pages_of(out / "solutions.pdf"))
    assert "Euler" not in "".join(pages_of(out / "questions.pdf"))


@pytest.mark.parametrize("suffix", ["pdf", "html", "docx"])
def test_the_name_of_a_member_stays_text(suffix, tmp_path):
    name = r"<b>\input{x}$_%&"
    members = [{"name": each, "span": "A-B"} for each in (name, "core")]
    stepsolver.solve(PROBLEMS["shaft"] | UNITS | {"members": members}).save(path := tmp_path / f"page.{suffix}")
    if suffix == "pdf":
        assert "input" in pages_of(path)[0]
    elif suffix == "html":
        assert "<b>\\input" not in path.read_text("utf-8")
    else:
        assert b"&lt;b&gt;" in zipfile.ZipFile(path).read("word/document.xml")
