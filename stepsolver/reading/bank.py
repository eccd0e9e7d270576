"""The problem bank."""

from __future__ import annotations

import re
from pathlib import Path

from stepsolver.errors import ProblemError
from stepsolver.reading.document import nearest
from stepsolver.resources import shipped


def entries() -> dict[str, Path]:
    """By name, in the order of their subjects."""
    return {path.stem: path for path in sorted(shipped("problem_bank").glob("*/*.yaml"))}


def is_file(path: Path) -> bool:
    """False also for a name that the system refuses as a path."""
    try:
        return path.exists() and not path.is_dir()
    except (OSError, ValueError):
        return False


def find(name: str) -> Path:
    """The file of a problem named `simple-uniform`, with or without its subject's folder."""
    known = entries()
    subject, _, bare = name.replace("\\", "/").rpartition("/")
    if bare in known and subject in ("", known[bare].parent.name):
        return known[bare]
    mend = "Check the path; `stepsolver bank` lists the names."
    if close := nearest(bare, known, 3):
        mend = f"Did you mean {' or '.join(close)}?"
    raise ProblemError("There is no such file, and no such problem in the bank.", mend, name[:200])


def title_of(path: Path) -> str:
    lines = path.read_text("utf-8").splitlines()
    return next((line.partition(":")[2].strip() for line in lines if line.startswith("title:")), "")


def starter_text(path: Path) -> str:
    """Without the expected answers, which would disagree as soon as a number is changed."""
    return re.sub(r"^(#.*\n)*(expect|tolerance):.*\n( .*\n)*", "", path.read_text("utf-8"), flags=re.MULTILINE)
