"""The panels of a column: its sketch or its mode, and Euler's curve."""

from __future__ import annotations

from dataclasses import dataclass

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.declarations import Lazy
from stepsolver.steps.pictures import Label, Panel


@dataclass(frozen=True)
class ColumnView(Panel):
    """`shape` is the mode, for x from 0 to 1, and `factor` its K. Braces part the column into `bays`."""

    painter = Lazy(__package__, "figures:draw_column")
    shows_results = False

    ends: str | None
    length: Label | None = None
    load: Label | None = None
    title: Label | None = None
    shape: Exact | None = None
    factor: Exact = ONE
    bays: int = 1
    eccentricity: Label | None = None


@dataclass(frozen=True)
class EulerCurve(Panel):
    """The critical stress over the slenderness, cut off at the yield stress, with the place of one column."""

    painter = Lazy(__package__, "figures:draw_curve")

    limit: Exact
    slenderness: Exact


@dataclass(frozen=True)
class BentColumn(Panel):
    """A pinned column under an eccentric load. If `halved`, its upper half is the real one."""

    painter = Lazy(__package__, "figures:draw_bent")
    shows_results = False

    halved: bool
