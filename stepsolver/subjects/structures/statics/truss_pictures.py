"""The panels of a truss: a joint, the line of a section, and the part that it frees."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from stepsolver.declarations import Lazy
from stepsolver.model.geometry import Interval, Point, Vector
from stepsolver.steps.pictures import Label, Panel
from stepsolver.subjects.structures.loads import Force
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Arrow

_FIGURES = "stepsolver.subjects.structures.figures"


@dataclass(frozen=True)
class Forces:
    """What acts on a free body. The cut bars pull on it; `angles` names the slopes of the inclined ones."""

    loads: Sequence[Force]
    reactions: Sequence[Arrow]
    bars: Mapping[Interval, Label]
    angles: Mapping[Interval, Label]


@dataclass(frozen=True)
class Arm:
    """From a centre to the line of a bar. Its length is worked out from the place of the joint `landmark`."""

    centre: Point
    bar: Interval
    landmark: Point
    label: Label


@dataclass(frozen=True)
class FreeJoint(Panel):
    painter = Lazy(_FIGURES, "trusses:draw_joint")
    shows_results = False

    joint: Point
    forces: Forces
    normals: Sequence[tuple[Vector, Label]] = ()  # the axes across bars along which it is resolved


@dataclass(frozen=True)
class SectionLine(Panel):
    painter = Lazy(_FIGURES, "trusses:draw_section_line")
    shows_results = False

    structure: Structure
    cut: Sequence[Interval]
    name: Label
    centres: Sequence[Point]


@dataclass(frozen=True)
class CutPart(Panel):
    painter = Lazy(_FIGURES, "trusses:draw_cut_part")
    shows_results = False

    structure: Structure
    joints: Sequence[Point]
    forces: Forces
    centres: Sequence[Point]
    arms: Sequence[Arm]
