"""The panel that shows a vessel."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from stepsolver.declarations import Lazy
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.vessels.model import Vessel


@dataclass(frozen=True)
class VesselView(Panel):
    """`view` is "whole", "hoop" or "axial" (the two cuts), "weld" or "rivets"."""

    painter = Lazy(__package__, "figures:draw_vessel")

    vessel: Vessel
    view: str
    labels: Mapping[str, Label]
