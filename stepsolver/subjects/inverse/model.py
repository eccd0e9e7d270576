"""A diagram from which the loads are to be found."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval
from stepsolver.subjects.structures.model import Structure


@dataclass(frozen=True)
class Trace:
    """The diagram over one interval: two or three ordinates, or else a formula in x."""

    ordinates: tuple[Exact, ...] = ()
    formula: Exact | None = None
    rounding: Exact | None = None  # half a unit in the last decimal written; None if the ordinates are exact


@dataclass(frozen=True, eq=False)
class GivenDiagram:
    beam: Structure  # with no supports and no loads
    quantity: str  # "M" or "Q"
    traces: Mapping[Interval, Trace]

    @property
    def is_moment(self) -> bool:
        return self.quantity == "M"
