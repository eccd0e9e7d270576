"""The panels that show a joint, and each way in which it may fail."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from stepsolver.declarations import Lazy
from stepsolver.steps.pictures import Label, Panel


@dataclass(frozen=True)
class JointView(Panel):
    """`view` is "whole", "shear", "bearing" or "net". `labels` has F, and any of d, t, b and stress."""

    painter = Lazy(__package__, "figures:draw_joint")
    shows_results = False

    view: str
    planes: int
    labels: Mapping[str, Label]
    rows: tuple[int, ...] = (1,)  # the fasteners in each, from the loaded end of the plate
