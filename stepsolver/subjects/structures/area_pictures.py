"""The panel of a diagram that is drawn by parts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Lazy
from stepsolver.model.geometry import Point
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.structures.model import Structure


@dataclass(frozen=True)
class Area:
    """One part: a function of x between two places. `ordinate` is the place of its h, and the value written there."""

    label: Label
    height: Exact
    start: Exact
    end: Exact
    centroid: Exact
    ordinate: tuple[Exact, Exact] | None = None


@dataclass(frozen=True)
class Areas(Panel):
    """Parts of a diagram over a level beam, with their centroids; also as a load on the beam if `loaded`."""

    painter = Lazy(__package__, "figures.deflections:draw_areas")

    structure: Structure
    title: Label
    areas: Sequence[Area]
    loaded: bool = False
    whole: Sequence[Area] = ()  # the diagram itself, interval by interval, where the parts do not show it
    forces: Sequence[tuple[Point, Label]] = ()  # upward reactions of the loaded beam
    couple: Label | None = None  # and the clockwise one at its left end

    @property
    def stacked(self) -> bool:
        return True
