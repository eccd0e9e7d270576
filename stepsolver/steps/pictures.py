"""What a step asks to have drawn. Each subject has its own kinds of panel, and its own code to draw them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from stepsolver.declarations import Lazy
from stepsolver.steps.formula import Formula
from stepsolver.steps.phrases import Phrase, Quantity

Label = Formula | Phrase | Quantity | str


class Panel:
    """One drawing, as data. Its `painter` takes a `View` and the panel."""

    painter: ClassVar[Lazy]
    shows_results: ClassVar[bool] = True

    def for_the_question(self) -> Panel:
        """Without what would give an answer away."""
        return self

    @property
    def flanks(self) -> bool:
        """Whether it is small, and stands at the side of the stacked panels if there is room."""
        return False

    @property
    def stacked(self) -> bool:
        """Whether it stands under the panel before it, on one x scale."""
        return False


@dataclass(frozen=True)
class Figure:
    """Panels that are not stacked stand side by side as they fit. A small figure may stand `beside` its equations."""

    panels: Sequence[Panel]
    caption: Phrase | None = None
    beside: bool = False
    sums_up: bool = False  # it only gathers results, so a student need not draw it
