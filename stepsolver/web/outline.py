"""A problem file as plain data, for the page's drawing and its forms."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from stepsolver.errors import ProblemError
from stepsolver.problems.reading import read, subject_of, top_fields
from stepsolver.reading.source import ProblemFile
from stepsolver.reading.symbols import values_for


def outline_of(file: ProblemFile) -> dict[str, Any]:
    """`data` is under the proper keys, and `spelt` says how the file spells each."""
    kind, fields = top_fields(file.root)
    typed, subject = {id(node): key.text for key, node in file.root.pairs}, subject_of(kind)
    outline: dict[str, Any] = {
        "kind": kind,
        "data": {key: node.plain() for key, node in fields.items()},
        "spelt": {key: spelt for key, node in fields.items() if (spelt := typed.get(id(node), key)) != key},
    }
    if subject.drawing:
        values = values_for(fields)
        with suppress(ProblemError):  # the order of the points is known only if the whole can be read
            values = read(file).values
        drawing = subject.drawing(fields, values)
        outline |= drawing | {"data": outline["data"] | drawing["data"]}
    return outline
