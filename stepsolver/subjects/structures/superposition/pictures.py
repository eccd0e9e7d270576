"""The panel that shows one standard case, or one piece of a beam's load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from stepsolver.declarations import Lazy
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.structures.superposition.cases import Case


@dataclass(frozen=True)
class CaseView(Panel):
    """`reach` and `place` are shares of the length. `labels`: load, and any of l, a, b, x, axis, title, origin, far."""

    painter = Lazy(__package__, "figures:draw_case")
    shows_results = False

    case: Case
    reach: float
    labels: Mapping[str, Label]
    sign: int = 1  # of the load: 1 for downward, or for a couple that turns from x towards w
    place: float | None = None
    points: Sequence[tuple[float, Label]] = ()  # others to be marked
