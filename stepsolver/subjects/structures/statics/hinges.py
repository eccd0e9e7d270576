"""The two routes to the reactions of a structure with hinges."""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.gerber import Decomposition, decompose
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.spans import span_by_span
from stepsolver.subjects.structures.statics.state import skeleton_of

Opened = tuple[Skeleton, Decomposition | None]


def obstacle_to_storeys(indeterminacy: Indeterminacy) -> str | None:
    structure = indeterminacy.structure
    if not (structure.level and structure.hinged):
        return "it is for level beams with hinges"
    return None


def obstacle_to_hinge_equations(indeterminacy: Indeterminacy) -> str | None:
    if not indeterminacy.structure.hinged:
        return "the structure has no hinge"
    return None


def by_storeys(rec: Recorder, structure: Structure, redundants: Mapping[Constraint, Exact]) -> Opened:
    """Gerber's way: the beam is taken apart at its hinges, and each part hands its force on to the one below."""
    if decompose(structure, redundants) is None:
        cause = "No part of this beam can be solved by itself."
        raise UnsolvableError(cause, "Use `method: hinge-equations`.", about="method")
    return skeleton_of(rec, structure, redundants)


def by_hinge_equations(rec: Recorder, structure: Structure, redundants: Mapping[Constraint, Exact]) -> Opened:
    """The structure stays whole, and each hinge adds ΣM = 0 for one of its sides."""
    return Skeleton(rec, structure, redundants), None


def by_parts(rec: Recorder, structure: Structure, redundants: Mapping[Constraint, Exact]) -> Opened:
    """The usual way: a beam by storeys, and a determinate frame taken apart, with two forces at each hinge."""
    if spans := span_by_span(rec, structure, redundants):
        return spans, None
    if structure.level or redundants:
        return skeleton_of(rec, structure, redundants)
    opened: list[End] = []
    for point in structure.hinges:
        ends = sorted(structure.beam_ends(point), key=lambda end: (end in structure.hinged, end.sign))
        opened += [end for end in ends[1:] if end in structure.hinged]
    return Skeleton(rec, structure, redundants, opened), None
