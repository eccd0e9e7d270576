"""What the steps of a structure's page give to one another. A reaction or a bar force goes by its symbol."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from stepsolver.model.geometry import Interval


class Subtopic(NamedTuple):
    name: str
    quantity: str = ""
    interval: Interval | None = None


REACTIONS_FOUND = Subtopic("reactions")  # all of them
FREE_BODY = Subtopic("free body")  # of the whole, with every reaction
UNIT_STATE = Subtopic("unit state")  # the first of the force method
STATE_REACTIONS = Subtopic("state reactions")  # in each state of the force method; it holds each sum of them
SIDE_MARKS = Subtopic("side marks")  # what M_B^L or M_BA means
BARS_SUPERPOSED = Subtopic("bars superposed")  # the table that gives every bar force from the unit states


def function_of(quantity: str, interval: Interval) -> Subtopic:
    """N, Q or M along a beam; or N in a bar."""
    return Subtopic("function", quantity, interval)


def functions_of(quantities: str, intervals: Iterable[Interval]) -> list[Subtopic]:
    return [function_of(quantity, interval) for interval in intervals for quantity in quantities]


def ordinates_of(quantity: str) -> Subtopic:
    """Its values at the ends of the intervals."""
    return Subtopic("ordinates", quantity)


def extremes_of(quantity: str) -> Subtopic:
    """Its peaks inside the intervals, and its greatest and least value."""
    return Subtopic("extremes", quantity)


def diagram_of(quantity: str) -> Subtopic:
    return Subtopic("diagram", quantity)
