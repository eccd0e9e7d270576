"""The panels that a structure's steps ask to have drawn."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Lazy
from stepsolver.model.geometry import Interval, Point, Vector
from stepsolver.model.units import Dimension
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.structures.loads import Load
from stepsolver.subjects.structures.model import Structure


@dataclass(frozen=True)
class _OfAStructure(Panel):
    structure: Structure

    @property
    def stacked(self) -> bool:
        return self.structure.level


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
class Sketch(_OfAStructure):
    """A structure, or the part of it made of `intervals` and `stubs`."""

    painter = Lazy(__package__, "figures.sketch:draw_sketch")
    shows_results = False

    loads: Sequence[Load] = ()
    arrows: Sequence[Arrow] = ()
    supports: bool = True
    dimensions: bool = False
    intervals: Sequence[Interval] | None = None
    joints: Sequence[Point] = ()  # drawn even if no interval reaches them
    stubs: Sequence[tuple[Point, Vector]] = ()  # cut members, from a point to the cut
    axis: tuple[Vector, Vector, Label] | None = None  # a coordinate, from its origin to the cut
    cut: Interval | None = None  # the beam that its one stub belongs to
    load_at_cut: Label | None = None  # of a load that varies
    title: Label | None = None
    stops: Sequence[Vector] = ()  # places to dimension besides the points that are drawn
    apart: bool = False  # it stands beside the other parts of its beam, not under them
    full_size: bool = False  # a part that is drawn to the scale of the whole

    @property
    def stacked(self) -> bool:
        return self.structure.level and not self.apart


@dataclass(frozen=True)
class Diagram(_OfAStructure):
    """A function of S drawn across each interval. `side` 1 puts positive values on the left-hand side."""

    painter = Lazy(__package__, "figures.diagrams:draw_diagram")

    title: Label
    ordinates: Mapping[Interval, Exact]
    dimension: Dimension | None = None
    side: int = 1
    marks: Mapping[Interval, Sequence[Exact]] = field(default_factory=dict)  # more places to label
    rival: Mapping[Interval, Exact] = field(default_factory=dict)  # someone else's diagram, drawn over it
    dots: Sequence[tuple[Interval, Exact, Exact]] = ()  # and their single ordinates
    labelled: bool = True
    chords: Sequence[tuple[Interval, Interval, Exact]] = ()  # a parabola's first interval, its span, and its function
    either_side: bool = False  # it goes on the side where it overlaps least at the corners
    backward: Collection[Interval] = ()  # those whose places are measured from their end
    final: bool = False  # one of the diagrams that are asked for, which fill the page


@dataclass(frozen=True)
class Deflected(_OfAStructure):
    """The displaced axis, as a vector function of S on each interval."""

    painter = Lazy(__package__, "figures.deflections:draw_deflected")

    title: Label | None
    shape: Mapping[Interval, Vector]
    marks: Sequence[tuple[Interval, Exact, Label]] = ()
    tangents: Sequence[tuple[Interval, Exact, Exact, Label]] = ()  # touching at S, drawn as far as x
    arrows: Sequence[Arrow] = ()
    held: Sequence[Point] = ()  # by restraints that the real structure lacks
    turned: Point | None = None  # by a unit rotation
    magnified: bool = False  # more than usual, since the movement itself is to be studied


@dataclass(frozen=True)
class Convention(Panel):
    """The element that shows the positive internal forces."""

    painter = Lazy(__package__, "figures.convention:draw_convention")

    quantities: str = "NQM"
