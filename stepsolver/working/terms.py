"""How a value is written as a term of a line."""

from __future__ import annotations

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.steps.formula import Explicit, Formula, num


def signed(value: Exact, given: Assumptions) -> Formula:
    """A sign and a size, so that arms and components print as positive numbers."""
    number = value.rational
    if number is None:
        number = value.at(given.sample) if value.symbols <= given.sample.keys() else 1
    return -num(-value) if number < 0 else num(value)


def stated(value: Exact, given: Assumptions) -> Formula:
    """As `signed`, but a size of 1 stays written, as an arm or a loaded length must."""
    if value.rational == 1:
        return Explicit(value)
    if value.rational == -1:
        return -Explicit(-value)
    return signed(value, given)


def size_of(value: Exact, given: Assumptions) -> Exact:
    """The absolute value, with the sign judged from the sample data."""
    if value.at(given.sample) >= 0:
        return value
    return -value
