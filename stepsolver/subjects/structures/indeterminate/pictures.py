"""The panels that the three-moment and unit-displacement methods ask to have drawn."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Lazy
from stepsolver.model.geometry import Interval, Point, Vector
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.structures.indeterminate.member_loads import Acting
from stepsolver.subjects.structures.indeterminate.stiffness_model import Member
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Arrow


@dataclass(frozen=True)
class _AlongTheBeam(Panel):
    structure: Structure

    @property
    def stacked(self) -> bool:
        return self.structure.level


@dataclass(frozen=True)
class ContinuousBeam(_AlongTheBeam):
    """The loaded beam with its spans named, and an `imaginary` span in the place of each fixed end."""

    painter = Lazy(__package__, "figures:draw_continuous_beam")
    shows_results = False

    spans: Sequence[tuple[sp.Symbol, Point, Point]]
    imaginary: Mapping[Point, sp.Symbol]


class Piece(NamedTuple):
    """A moment as a function of S, between two distances from the start of its span."""

    low: Exact
    high: Exact
    moment: Exact


class FreeMoment(NamedTuple):
    """The diagram of one load on the span that begins at `start`. `marks` are places with their ordinates."""

    start: Point
    pieces: Sequence[Piece]
    marks: Sequence[tuple[Exact, Exact]]


@dataclass(frozen=True)
class FreeMoments(_AlongTheBeam):
    """`side` 1 draws sagging moments upward."""

    painter = Lazy(__package__, "figures:draw_free_moments")

    title: Label
    diagrams: Sequence[FreeMoment]
    side: int


@dataclass(frozen=True)
class UnitState(Panel):
    """The shape of the structure when the unknown that `arrow` shows is 1. So many states stand `abreast`."""

    painter = Lazy(__package__, "figures:draw_unit_state")

    structure: Structure
    joints: Sequence[Point]
    shape: Mapping[Interval, Vector]
    arrow: Arrow
    abreast: int


@dataclass(frozen=True)
class JointMoments(Panel):
    """A joint cut free: the moment of each member by its direction, and the `couples` with their turns."""

    painter = Lazy(__package__, "figures:draw_joint_moments")

    joint: Point
    ends: Sequence[tuple[Vector, Label]]
    couples: Sequence[tuple[Label, int]]


class CutMember(NamedTuple):
    """A member that holds a storey by its end `side`, with the names of what acts there and of its end moments."""

    member: Member
    side: int
    shear: Label | None
    axial: Label | None
    moments: Sequence[Label | None]
    loads: Sequence[Acting]


@dataclass(frozen=True)
class Storey(Panel):
    """The `joints` and `intervals` that sway as one, cut free; and beside them the members that were cut."""

    painter = Lazy(__package__, "figures:draw_storey")

    structure: Structure
    joints: Sequence[Point]
    intervals: Sequence[Interval]
    loads: Sequence[Acting]
    springs: Sequence[Arrow]
    cut: Sequence[CutMember]
