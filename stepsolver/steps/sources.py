"""What a term of any subject may stand for, so that marking needs to know nothing of that subject."""

from __future__ import annotations

from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Formula, Term


class Datum(NamedTuple):
    """A value of the problem, in its units, and the letter that a student's formula may call it by."""

    name: str
    value: Exact
    dimension: Dimension


class Pitfall(NamedTuple):
    """A usual slip, by its key under `slip` in the sentences, and each value that it gives the term."""

    kind: str
    values: tuple[Exact, ...]


def mistakable(formula: Formula, kind: str, *values: Exact) -> Formula:
    """The same formula, known to be mistaken for these values. Terms with one kind of slip go wrong together."""
    return Term(formula, Pitfall(kind, values))
