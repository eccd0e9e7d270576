from pathlib import Path

import pytest

import stepsolver
from tests.support.pages import BANK


@pytest.mark.parametrize("name", BANK)
def test_the_handout_is_as_it_was_reviewed(name):
    """If the change is meant, run `make snapshots`."""
    assert f"{stepsolver.solve(name)}\n" == (Path(__file__).parent / f"{name}.txt").read_text("utf-8")
