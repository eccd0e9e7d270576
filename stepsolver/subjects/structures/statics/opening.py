"""What stands before the working: the signs that the page uses, and the count of the unknowns."""

from __future__ import annotations

from collections.abc import Collection

from stepsolver.model.geometry import Point
from stepsolver.model.problem import Problem
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import REACTIONS, has_stresses
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Convention
from stepsolver.subjects.structures.question import asks_for_statics
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.stability import record_count


def record_opening(rec: Recorder, indeterminacy: Indeterminacy, movements: Collection[str], forces: bool) -> None:
    """`movements` are those of ux, uy and rz that the page will speak of; `forces` is whether it finds any force."""
    structure, stability = indeterminacy.structure, indeterminacy.stability
    used = _forces_used(rec.problem, structure, strained=bool(movements or stability.degree))
    used, balanced = used * forces, {} if forces else {"asking": True}
    phrase = Phrase(
        "statics.convention",
        level=structure.level,
        truss=not structure.beams,
        deflections=bool(movements),
        movements=movements,
        used=used,
        **balanced,
    )
    figure = None
    if "Q" in used:
        figure = Figure([Convention(used)], beside=True)
    rec.step("convention", phrase, figure=figure)
    if used or movements:
        rec.for_the_question(Phrase(phrase.key, **phrase.facts | {"asking": True}))
    for start, end in _walked_backward(rec.problem, structure):
        rec.for_the_question(Phrase("statics.walking", start=start, end=end))
    record_count(rec if forces else rec.in_full(), stability)
    if indeterminacy.axial and forces:
        rec.remark("statics.degree", degree=stability.degree, axial=len(indeterminacy.axial))


def _walked_backward(problem: Problem, structure: Structure) -> list[tuple[Point, Point]]:
    """The members whose M is asked from their end to their start, which turns its sign."""
    points = {point.name: point for point in structure.points}
    named = (key.places for key in problem.find if key.quantity == "M" and len(key.places) == 2)
    pairs = dict.fromkeys((points[start], points[end]) for start, end in named)
    return [pair for pair in pairs if (run := structure.run(*pair)) and run[0].sign < 0]


def _forces_used(problem: Problem, structure: Structure, strained: bool) -> str:
    """Those of N, Q and M that the page will speak of."""
    if not structure.beams:
        return "N"
    asked = any(key.quantity in ("N", "Q", "M") for key in problem.find)
    if (
        asked
        or asks_for_statics(problem)
        or problem.style.detail == "full"
        or problem.allowable
        or has_stresses(problem, structure)
    ):
        return "NQM" if structure.has_axial_force else "QM"
    if not strained and all(key.quantity in REACTIONS for key in problem.find):
        return "N" if structure.bars else ""
    rigidities = structure.rigidity.values()
    used = {
        "N": structure.bars or (structure.has_axial_force and any(each.axial is not None for each in rigidities)),
        "Q": any(each.shear is not None for each in rigidities),
        "M": True,
    }
    return "".join(quantity for quantity in used if used[quantity])
