"""Labels for the left-hand sides of lines, such as M(x) and dQ/dx."""

from __future__ import annotations

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder

_ROLES = {"N": "normal", "Q": "shear", "M": "moment"}


def letter(rec: Recorder, quantity: str) -> str:
    """The notation's letter for N, Q or M."""
    return str(getattr(rec.notation, _ROLES[quantity]))


def name_of(rec: Recorder, quantity: str, *index: object, above: str = "") -> sp.Symbol:
    return rec.names(letter(rec, quantity), *index, above=above)


def ends_of(interval: Interval) -> tuple[str, str]:
    return interval.start.name, interval.end.name


def named(name: sp.Symbol | Formula) -> Phrase:
    return Phrase("label.name", name=name)


def point_label(name: object) -> Phrase:
    """A point, or anything else that the user has named."""
    return Phrase("label.point", point=name)


def number(value: Exact) -> Phrase:
    """For a term that was worked out in a table, and prints as its result."""
    return Phrase("label.name", name=num(value))


def scaled(factor: Exact, label: Phrase) -> Phrase:
    """Such as -q(x)."""
    if factor == 1:
        return label
    if factor == -1:
        scaled = Phrase("label.negative", label=label)
    else:
        scaled = Phrase("label.scaled", factor=num(factor), label=label)
    return scaled if label.meaning is None else scaled.standing_for(times(factor, label.meaning))


def equal(left: Phrase, right: Phrase | Formula) -> Phrase:
    """A condition in labels, such as w(0) = 0."""
    first, second = (side.meaning if isinstance(side, Phrase) else side for side in (left, right))
    assert first is not None and second is not None
    return Phrase("label.equals", left=left, right=right).claiming(Assertion(first.value, second.value))


def slope(function: str, interval: Interval, given: Assumptions) -> Phrase:
    """sin α or cos α of a member's acute angle to the horizontal: its rise or its run over its length."""
    side = interval.end.at.minus(interval.start.at)[function == "sin"]
    side = side if side.at(given.sample) > 0 else -side
    return Phrase("label.trig", function=function).standing_for(num(side) / interval.length)
