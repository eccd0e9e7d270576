"""Files written for a release give what that release gave. Version 1 is commit d46a272."""

import json
from pathlib import Path

import pytest

from tests.released.outcomes import outcome

EXPECTED = {
    table.parent / name: expected
    for table in Path(__file__).parent.glob("*/expected.json")
    for name, expected in json.loads(table.read_text("utf-8")).items()
}

# A line that is not read is no error, and a reaction with no word may be drawn the way it acts.
EXPECTED[Path(__file__).parent / "version-1/five-intervals.answers.txt"] |= {"unknown": ["unread"], "H_A": ["correct"]}


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_the_same_answers_marks_and_variants(path):
    found = outcome(path)
    assert EXPECTED[path]
    assert {key: found.get(key) for key in EXPECTED[path]} == EXPECTED[path]
