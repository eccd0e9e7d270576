"""Which numbers a variant gets.

Released seeds must keep their numbers, so nothing here may change what it draws. SHA-256 is the same on every machine
and in every Python; the `random` module promises that for `random()` alone.
"""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import TypeVar

from stepsolver.algebra.exact import Exact
from stepsolver.problems.reading import top_fields
from stepsolver.reading.source import ProblemFile
from stepsolver.reading.symbols import values_for
from stepsolver.reading.vary import read_vary

Choice = TypeVar("Choice")


def shuffled(size: int, *key: object) -> Iterator[int]:
    """Each number below `size` once, in an order set by `key`. A Fisher–Yates shuffle that stores only its swaps."""
    swapped: dict[int, int] = {}
    for place in count():
        if place >= size:
            return
        digest = hashlib.sha256("\x1f".join(map(str, (*key, place))).encode("utf-8", "replace")).digest()
        other = place + int.from_bytes(digest, "big") % (size - place)
        yield swapped.get(other, other)
        swapped[other] = swapped.get(place, place)


def choices_in(file: ProblemFile | None) -> dict[str, list[Exact]]:
    """The numbers that each symbol of its `vary` may take."""
    if file is None:
        return {}
    fields = top_fields(file.root)[1]
    return read_vary(fields.get("vary"), values_for(fields))


def combinations(choices: Mapping[str, Sequence[object]]) -> int:
    """How many different sets of numbers the choices allow."""
    return math.prod(map(len, choices.values()))


def combination(choices: Mapping[str, Sequence[Choice]], number: int) -> dict[str, Choice]:
    """By the symbols' names, so that the order of the lines in `vary` does not matter."""
    picked = {}
    for name in sorted(choices):
        number, place = divmod(number, len(choices[name]))
        picked[name] = choices[name][place]
    return picked
