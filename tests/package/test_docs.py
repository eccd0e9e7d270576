"""Every example in the README and the manual is run, and the schema is held against the readers."""

import json
import re
import shlex

import jsonschema
import pytest
import yaml

from stepsolver import limits
from stepsolver.problems.manual import pages
from stepsolver.reading import bank
from tests.support.pages import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
SCHEMA = json.loads((ROOT / "docs/problem.schema.json").read_text("utf-8"))


def blocks(page):
    """Without the guide's, which name a file of the package and have a test of their own."""
    found = re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)
    return [block for block in found if not block[2].startswith(("# stepsolver/", "# templates/"))]


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if {"yaml", "python", "console"} & {b[0] for b in blocks(page)}],
    ids=lambda p: p.name,
)
def test_examples(page, cli, tmp_path):
    """A block with a file name is saved for the commands after it. Under a command stands part of its output."""
    for language, name, text in blocks(page):
        if name:
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, "utf-8")
        elif language == "yaml":
            jsonschema.validate(yaml.safe_load(text), SCHEMA)
            outcome = cli("solve", "-", "--format", "text", stdin=text.encode())
            assert (outcome.status, outcome.err) == (0, ""), text
        elif language == "python":
            exec(text, {})
        elif language == "console":
            for command, output in re.findall(r"\$ stepsolver (.*)\n([^$]*)", text):
                outcome = cli(*shlex.split(command))
                assert outcome.status == ("mine.txt" in command), outcome.err
                assert " ".join(output.split()) in " ".join(outcome.out.split())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\(([^)#]+)", re.sub(r"(?s)```.*?```", "", page.read_text("utf-8")))
    assert [target for target in targets if not (target.startswith("https:") or (page.parent / target).exists())] == []


def test_the_bank_fits_the_schema_and_a_misspelt_key_does_not():
    validator = jsonschema.Draft202012Validator(SCHEMA)
    for path in bank.entries().values():
        validator.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not validator.is_valid({"loads": [{"forse": 1}]})


def test_the_schema_and_the_table_of_methods_are_those_that_the_subjects_declare():
    for path, content in pages(ROOT / "docs").items():
        assert path.read_text("utf-8") == content, "run `make docs`"


def test_the_manual_states_each_limit():
    text = (ROOT / "docs/limits.md").read_text("utf-8")
    stated = {int(number.replace(",", "")) for number in re.findall(r"\d[\d,]*", text.partition("## Measured")[0])}
    sizes = {name: size for name, size in vars(limits).items() if name.isupper()}
    assert [name for name, size in sizes.items() if not {size, size / 2**20} & stated] == []
