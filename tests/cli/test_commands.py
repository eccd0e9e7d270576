import json
import subprocess
import sys

import pytest

from tests.support.pages import pages_of

BEAM = b"length: 4\nsupports: {0: fixed}\nloads: [{force: 3, at: 4}]\n"


def test_solve_writes_pdf_tex_and_figures(cli, tmp_path):
    outcome = cli("solve", "five-intervals")
    assert outcome.status == 0
    assert "137.0" in outcome.out
    assert "Schwedler" in "".join(pages_of(tmp_path / "build/five-intervals.pdf"))
    assert (tmp_path / "build/five-intervals.tex").exists()
    assert list(tmp_path.glob("build/five-intervals-figures/*.pdf"))


def test_json_stands_alone_on_standard_output(cli, tmp_path):
    data = json.loads(cli("solve", "-", "--format", "json", stdin=BEAM).out)
    assert data["answers"]["A.Rm"] == {"exact": "12", "value": 12.0, "unit": "kNm"}
    assert {"equilibrium", "internal_force", "check"} <= {step["kind"] for step in data["steps"]}
    assert not list(tmp_path.iterdir())


def test_a_wrong_expectation_is_status_1(cli):
    outcome = cli("solve", "-", "--format", "text", stdin=BEAM + b"expect: {A.Ry: 4}")
    assert outcome.status == 1
    assert "A.Ry" in outcome.err


def test_bad_input_is_status_2_and_writes_nothing(cli, tmp_path):
    (tmp_path / "p.yaml").write_bytes(BEAM.replace(b"fixed", b"roller"))
    outcome = cli("solve", "p.yaml")
    assert outcome.status == 2
    assert outcome.err.startswith("error: p.yaml, line 2:")
    assert "Mend:" in outcome.err
    assert [path.name for path in tmp_path.iterdir()] == ["p.yaml"]


def test_when_tex_fails_the_source_is_kept_and_the_cause_named(cli, tmp_path):
    (tmp_path / "mine/latex").mkdir(parents=True)
    (tmp_path / "mine/latex/heading.tex").write_text(r"\nosuchcommand")
    outcome = cli("solve", "simple-uniform", "--templates", "mine")
    assert outcome.status == 3
    assert "nosuchcommand" in outcome.err
    assert list(tmp_path.glob("build/**/simple-uniform.tex"))
    assert not list(tmp_path.glob("build/*.pdf"))


def test_an_input_is_never_overwritten(cli, tmp_path):
    (tmp_path / "p.html").write_bytes(BEAM)
    assert cli("solve", "p.html", "--format", "html", "--out", ".").status == 2
    assert (tmp_path / "p.html").read_bytes() == BEAM


def test_new_copies_once(cli):
    assert "simple-uniform" in cli("bank", "uniform").out
    assert cli("new", "simple-uniform").status == 0
    assert cli("solve", "simple-uniform.yaml", "--format", "json").status == 0
    assert cli("new", "simple-uniform").status == 2


@pytest.mark.parametrize(
    ("words", "unused"),
    [("--help", ["sympy", "matplotlib"]), ("solve five-intervals --format json", ["matplotlib", "numpy", "flask"])],
)
def test_nothing_is_imported_before_it_is_needed(words, unused):
    command = [sys.executable, "-X", "importtime", "-m", "stepsolver", *words.split()]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "stepsolver.cli.arguments" in imported
    assert imported.isdisjoint(unused)
