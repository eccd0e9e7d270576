"""How a value is written as a term of a line."""

from __future__ import annotations

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.steps.formula import Formula, num


def signed(value: Exact, given: Assumptions) -> Formula:
    """A sign and a size, so that arms and components print as positive numbers."""
    number = value.rational
    if number is None:
        number = value.at(given.sample) if value.symbols <= given.sample.keys() else 1
    return -num(-value) if number < 0 else num(value)
