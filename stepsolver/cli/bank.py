"""`stepsolver bank` and `stepsolver new`."""

from __future__ import annotations

import argparse
import shutil
from itertools import groupby
from pathlib import Path

from stepsolver.errors import OutputError, ProblemError
from stepsolver.reading import bank as problems

_STARTER = "beam-with-overhang"


def bank(arguments: argparse.Namespace) -> int:
    """Lists the bank by subject."""
    word = (arguments.word or "").lower()
    found = [
        path
        for path in problems.entries().values()
        if word in f"{path.parent.name} {path.stem} {path.read_text('utf-8')}".lower()
    ]
    if not found:
        print(f"Nothing in the bank holds '{arguments.word}'. `stepsolver bank` lists it all.")
    for subject, paths in groupby(found, key=lambda path: path.parent.name):
        print(subject)
        for path in paths:
            print(f"  {path.stem:34}{problems.title_of(path)}")
    return 0


def new(arguments: argparse.Namespace) -> int:
    """Copies a bank problem to start from, never over a file that exists."""
    given = Path(arguments.name)
    name, known = given.name.removesuffix(".yaml").removesuffix(".yml"), problems.entries()
    source = known.get(name, known[_STARTER])
    folder = given.parent
    if name in known and folder.name == source.parent.name:
        folder = Path()  # it is the bank's own folder that was named
    target = arguments.out / folder / f"{name}.yaml"
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("x", encoding="utf-8") as file:
            file.write(problems.starter_text(source))
        for image in source.parent.glob(f"{source.stem}-*.png"):
            if not (target.parent / image.name).exists():
                shutil.copyfile(image, target.parent / image.name)
    except FileExistsError:
        raise ProblemError("The file exists already.", "Choose another name, or move it away.", str(target)) from None
    except OSError as error:
        raise OutputError(
            f"The file cannot be written: {error.strerror}.", "Choose another place with --out.", str(target)
        ) from None
    command = "sheet" if source.parent.name == "sheets" else "solve"
    print(f"Wrote {target}, from {source.stem}. Next: stepsolver {command} {target}")
    return 0
