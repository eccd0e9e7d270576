"""The panel that shows a cross-section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Lazy
from stepsolver.model.geometry import Vector
from stepsolver.model.units import Units
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.sections.model import Probe, Section
from stepsolver.subjects.sections.twisted import Twisted


@dataclass(frozen=True)
class StressProfile:
    """A stress over the height of a section: (from, to, function of Y) pieces, and the heights to label."""

    title: Label
    pieces: Sequence[tuple[Exact, Exact, Exact]]
    marks: Sequence[tuple[Exact, Exact]]
    place: Label | None = None  # along a beam
    stated: bool = False  # whether its unit is given even beside a symbol


class StressedCorner(NamedTuple):
    name: sp.Symbol
    at: Vector
    stress: Exact


class SectionForce(NamedTuple):
    """A "force" or a "moment" along `way`. If that is 1, a "torque" is counter-clockwise and a "normal" pulls."""

    kind: str
    way: complex
    label: Label


@dataclass(frozen=True)
class SectionView(Panel):
    painter = Lazy(__package__, "figures:draw_section")

    section: Section
    centroid: Vector | None = None
    principal: Exact | None = None  # degrees from x to the first principal axis
    profiles: Sequence[StressProfile] = ()
    dimensions: bool = True
    units: Units | None = None  # if not those of its step
    placed: Sequence[bool] = (False, False)  # whether x_C and y_C are dimensioned
    corners: Sequence[StressedCorner] = ()  # in skew bending, those furthest from the neutral axis
    neutral: Vector | None = None  # the direction of that axis
    probes: Sequence[Probe] = ()
    above: Exact | None = None  # the area above this height is shaded
    inverted: bool = False  # or that below it
    held: str = ""  # and so are the parts of this name
    of_a_member: bool = False  # it goes with the sketch of a structure
    forces: Sequence[SectionForce] = ()
    with_axes: bool = False  # that of a member has x and y too
    wide: bool = False  # it may fill the width of the page
    unsolved: bool = False  # with neither the centroid nor the numbers of the parts

    def for_the_question(self) -> Panel:
        return replace(self, unsolved=True)

    @property
    def flanks(self) -> bool:
        return self.of_a_member


class TwistedPart(NamedTuple):
    """`stress` is the size of the greatest one; `inner` is that at the bore of a tube."""

    section: Section
    shape: Twisted
    stress: Exact
    inner: Exact | None = None


@dataclass(frozen=True)
class TorsionView(Panel):
    """The shear stress on a section, or on several round one axis. `turn` is 1 for a counter-clockwise torque."""

    painter = Lazy(__package__, "torsion_figure:draw_torsion")

    parts: Sequence[TwistedPart]
    turn: int
    title: Label | None = None
