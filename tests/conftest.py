import gc
import io
import sys
from typing import NamedTuple

import pytest

from stepsolver.cli.main import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("STEPSOLVER_DEBUG", raising=False)

    def run(*words, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main([str(word) for word in words])
        gc.unfreeze()
        return Outcome(status, *capsys.readouterr())

    return run
