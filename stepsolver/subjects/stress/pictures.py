"""The panels of a state of stress: its element, the wedge, Mohr's circle and a rosette."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.declarations import Lazy
from stepsolver.model.units import Dimension
from stepsolver.steps.pictures import Label, Panel


@dataclass(frozen=True)
class Element(Panel):
    """A square turned by `angle` degrees, with each stress in its true sense. `planes` are drawn through it."""

    painter = Lazy(__package__, "figures:draw_element")

    xx: Exact
    yy: Exact
    xy: Exact
    angle: Exact = ZERO
    planes: Sequence[tuple[Label, Exact]] = ()
    title: Label | None = None
    axes: str = "xy"


@dataclass(frozen=True)
class StrainedElement(Panel):
    """A square, and over it what the strains make of it."""

    painter = Lazy(__package__, "figures:draw_strained")

    xx: Exact
    yy: Exact
    xy: Exact
    angle: Exact = ZERO
    title: Label | None = None


@dataclass(frozen=True)
class Wedge(Panel):
    """With every stress in its positive sense."""

    painter = Lazy(__package__, "figures:draw_wedge")
    shows_results = False


@dataclass(frozen=True)
class Rosette(Panel):
    painter = Lazy(__package__, "figures:draw_rosette")
    shows_results = False

    gauges: Sequence[tuple[Label, Exact]]


class Spot(NamedTuple):
    """A point on Mohr's circle."""

    name: Label
    normal: Exact
    shear: Exact


@dataclass(frozen=True)
class MohrCircle(Panel):
    """`spots` start with those of the x and y faces. With a `third` principal value, all three circles are drawn."""

    painter = Lazy(__package__, "circle:draw_circle")

    centre: Exact
    radius: Exact
    spots: Sequence[Spot]
    dimension: Dimension
    principal: Sequence[Label]  # the names of the principal values, the third's too
    third: Exact | None = None
    turned: bool = True  # the angle to the first principal value is marked
