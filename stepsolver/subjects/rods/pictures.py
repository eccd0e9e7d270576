"""The panels of a bar or a shaft: its sketch or free body, a cut, and its diagrams."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Lazy
from stepsolver.model.geometry import Point
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.rods.model import Assembly, Part, Rod


class Arrow(NamedTuple):
    """At a point, or spread from there `to` another. `way` is 1 along +x."""

    point: Point
    way: int
    label: Label | None
    to: Point | None = None


@dataclass(frozen=True)
class RodSketch(Panel):
    """Of the whole assembly with its supports; or, as a free body, of one `rod`."""

    painter = Lazy(__package__, "figures:draw_sketch")
    shows_results = False

    assembly: Assembly
    arrows: Sequence[Arrow]
    rod: Rod | None = None


@dataclass(frozen=True)
class Cut(Panel):
    """What lies on one `side` of a cut through `part`; 1 is that of +x. `forces` act in the cut."""

    painter = Lazy(__package__, "figures:draw_cut")
    shows_results = False

    assembly: Assembly
    arrows: Sequence[Arrow]
    part: Part
    side: int
    forces: Sequence[Label]
    measured: Label | None = None  # the length from the cut to the end of the part


class Diagram(NamedTuple):
    """A function of x on each part of the chain, in the units that its title names."""

    title: Label
    ordinates: Mapping[Part, Exact]
    signed: bool = True


@dataclass(frozen=True)
class Diagrams(Panel):
    painter = Lazy(__package__, "diagrams:draw_diagrams")

    assembly: Assembly
    rod: Rod
    arrows: Sequence[Arrow]
    diagrams: Sequence[Diagram]
