"""What a step asks to have drawn. The drawing itself is done in render.figures."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import Interval, Point, Vector
from stepsolver.model.loads import Load
from stepsolver.model.section import Section
from stepsolver.model.structure import Structure
from stepsolver.model.units import Dimension, Units
from stepsolver.model.vessel import Vessel
from stepsolver.steps.formula import Formula
from stepsolver.steps.step import Phrase, Quantity

Label = Formula | Phrase | Quantity | str


@dataclass(frozen=True)
class Arrow:
    """A force along `direction`, or a couple (`turn` 1 counter-clockwise) if that is None."""

    at: Vector
    direction: Vector | None
    label: Label
    turn: int = 1
    outward: bool = False  # starts at the point instead of ending there
    face: Vector | None = None  # it acts on a cut face with this outward normal


@dataclass(frozen=True)
class Sketch:
    """A structure, or the part of it made of `intervals` and `stubs`."""

    structure: Structure
    loads: Sequence[Load] = ()
    arrows: Sequence[Arrow] = ()
    supports: bool = True
    dimensions: bool = False
    intervals: Sequence[Interval] | None = None
    joints: Sequence[Point] = ()  # drawn even if no interval reaches them
    stubs: Sequence[tuple[Point, Vector]] = ()  # cut members, from a point to the cut
    axis: tuple[Vector, Vector, Label] | None = None  # a coordinate, from its origin to the cut
    title: Label | None = None


@dataclass(frozen=True)
class Diagram:
    """A function of S drawn across each interval. `side` 1 puts positive values on the left-hand side."""

    structure: Structure
    title: Label
    ordinates: Mapping[Interval, Exact]
    dimension: Dimension | None = None
    side: int = 1
    marks: Mapping[Interval, Sequence[Exact]] = field(default_factory=dict)  # more places to label
    rival: Mapping[Interval, Exact] = field(default_factory=dict)  # someone else's diagram, drawn over it
    dots: Sequence[tuple[Interval, Exact, Exact]] = ()  # and their single ordinates
    labelled: bool = True


@dataclass(frozen=True)
class Area:
    """One part of a diagram drawn by parts: a function of x between two places."""

    label: Label
    height: Exact
    start: Exact
    end: Exact
    centroid: Exact


@dataclass(frozen=True)
class Areas:
    """Parts of a diagram over a level beam, with their centroids; as a load on the beam if `loaded`."""

    structure: Structure
    title: Label
    areas: Sequence[Area]
    loaded: bool = False


@dataclass(frozen=True)
class Deflected:
    """The displaced axis, as a vector function of S on each interval."""

    structure: Structure
    title: Label | None
    shape: Mapping[Interval, Vector]
    marks: Sequence[tuple[Interval, Exact, Label]] = ()
    tangents: Sequence[tuple[Interval, Exact, Exact, Label]] = ()  # touching at S, drawn as far as x
    arrows: Sequence[Arrow] = ()


@dataclass(frozen=True)
class Convention:
    """The element that shows the positive internal forces."""

    bending: bool = True


@dataclass(frozen=True)
class StressProfile:
    """A stress over the height of a section: (from, to, function of Y) pieces, and the heights to label."""

    title: Label
    pieces: Sequence[tuple[Exact, Exact, Exact]]
    marks: Sequence[tuple[Exact, Exact]]


@dataclass(frozen=True)
class SectionView:
    section: Section
    centroid: Vector | None = None
    principal: Exact | None = None  # degrees from x to the first principal axis
    profiles: Sequence[StressProfile] = ()
    dimensions: bool = True
    units: Units | None = None  # if not those of its step


@dataclass(frozen=True)
class VesselView:
    """`view` is "whole", "hoop" or "axial" (the two cuts), "weld" or "rivets"."""

    vessel: Vessel
    view: str
    labels: Mapping[str, Label]


Panel = Sketch | Diagram | Areas | Deflected | Convention | SectionView | VesselView


@dataclass(frozen=True)
class Figure:
    """Panels of a level beam are stacked on one x scale; others stand side by side as they fit."""

    panels: Sequence[Panel]
    caption: Phrase | None = None
