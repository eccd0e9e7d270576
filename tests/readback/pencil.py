"""Redoes the arithmetic of any page. It knows no names, so it compares the sides that have the same ones, or none."""

import zlib
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from tests.readback.arithmetic import ZERO, agree, evaluate
from tests.readback.grammar import names_in
from tests.readback.page import read_lines
from tests.readback.tokens import UnreadableError


@dataclass(frozen=True)
class AnyValues:
    digits: int
    bound: dict = field(default_factory=dict)
    system = ("N", "mm")

    def name(self, name):
        if name in ("EI", "EA", "GJ"):
            return self.name(name[0]) * self.name(name[1])
        return self.bound.get(name, ZERO + 0.5 + zlib.crc32(name.encode()) % 1000 / 1000)

    def knows(self, name):
        return False

    def given(self, values):
        return replace(self, bound=self.bound | values)

    def other(self, tree):
        raise UnreadableError(tree[0])


def _letters(tree):
    return {letter for name in names_in(tree) - {"π"} for letter in (name if name in ("EI", "EA", "GJ") else [name])}


def _values(first, second, scope):
    """A side without a unit is in that of the next."""
    if second[0] == "unit" and first[0] != "unit":
        second = second[1]
    if second[0] == "degrees" and "arc" not in repr(first) and "degrees" not in repr(first):
        second = second[1]
    return evaluate(first, scope), evaluate(second, scope)


def redone(printed):
    """For each pair of sides that can be compared, its line and whether they agree."""
    scope, (lines, _) = (
        AnyValues(printed.digits),
        read_lines(printed.latex, frozenset(printed.symbols), as_printed=True),
    )
    for formula in (formula for line in lines for formula in line.formulas):
        if set(formula.relations) != {"="} or r"\sin k" in formula.source:  # it would take sin kL for L·sin k
            continue
        for place, (first, second) in enumerate(pairwise(formula.sides)):
            # The first two sides may be a condition, which holds for one value alone.
            if _letters(first) == _letters(second) and (place or not _letters(first)):
                try:
                    with np.errstate(all="ignore"):
                        values = _values(first, second, scope)
                except UnreadableError:
                    continue
                if np.isfinite(values).all():
                    yield formula.source, agree(*values)
