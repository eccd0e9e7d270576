"""The guide in docs/architecture.md, followed to the letter in a copy of the package."""

import json
import math
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BLOCKS = re.findall(r"```(\w+)\n# (\S+)\n(.*?)```", (ROOT / "docs/architecture.md").read_text("utf-8"), re.DOTALL)
MEAN = 10 / (math.pi * 0.02**2 / 4)

pytestmark = pytest.mark.xdist_group("guide")


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    copy = tmp_path_factory.mktemp("guide")
    for folder in ("stepsolver", "templates", "problem_bank"):
        shutil.copytree(ROOT / folder, copy / folder)
    for language, name, text in BLOCKS:
        path = copy / name
        if language == "diff":
            before, added = (line[1:] for line in text.splitlines(keepends=True))
            path.write_text(path.read_text("utf-8").replace(before, before + added), "utf-8")
        else:
            assert not path.exists()
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, "utf-8")
    (copy / "pin.yaml").write_text("{type: pin, force: 10 kN, diameter: 20 mm}")
    (copy / "mine.txt").write_text("A = 0.0004\nshear = 25 MPa")

    def run(*words):
        done = subprocess.run([sys.executable, *words], cwd=copy, capture_output=True, text=True, check=False)
        assert not done.stderr
        return done.stdout

    return run


def test_one_line_of_a_shared_file_changes():
    assert [name for _, name, _ in BLOCKS if (ROOT / name).exists()] == ["stepsolver/subjects/__init__.py"]


@pytest.mark.parametrize(("flags", "stress"), [([], MEAN), (["--method", "zhuravsky"], MEAN * 4 / 3)])
def test_the_subject_is_solved_by_each_method(run, flags, stress):
    solution = json.loads(run("-m", "stepsolver", "solve", "pin.yaml", "--format", "json", *flags))
    assert solution["answers"]["tau"]["value"] == pytest.approx(stress)


def test_it_is_marked_with_an_error_carried_forward(run):
    marks = json.loads(run("-m", "stepsolver", "check", "pin.yaml", "mine.txt", "--format", "json"))
    assert [result["verdict"] for result in marks["results"].values()] == ["wrong", "follows"]


def test_help_and_the_schema_know_it(run):
    assert "zhuravsky" in run("-m", "stepsolver", "solve", "--help")
    schema = json.loads(run("-c", "from stepsolver.problems.manual import json_schema; print(json_schema())"))
    assert "pin" in schema["properties"]["type"]["enum"]


def test_a_subject_is_imported_only_when_it_is_used(run):
    loaded = run("-c", "import sys, stepsolver; str(stepsolver.solve('pin.yaml')); print(*sys.modules)").split()
    declarations = ("stepsolver.subjects.structures.keys", "stepsolver.subjects.structures.methods")
    others = [name for name in loaded if re.match(r"stepsolver\.subjects\.(?!pins)\w+\.", name)]
    assert sorted(others) == list(declarations)
