"""`make snapshots`: writes each bank handout as text. Read the diff before you commit it."""

from pathlib import Path

import stepsolver
from tests.support.pages import BANK

if __name__ == "__main__":
    for old in Path(__file__).parent.glob("*.txt"):
        old.unlink()
    for name in BANK:
        (Path(__file__).parent / f"{name}.txt").write_text(f"{stepsolver.solve(name)}\n", "utf-8", newline="\n")
