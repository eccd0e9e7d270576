"""What stands before the working: the signs that the page uses, and the count of the unknowns."""

from __future__ import annotations

from collections.abc import Collection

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


def record_opening(rec: Recorder, indeterminacy: Indeterminacy, movements: Collection[str]) -> None:
    """`movements` are those of ux, uy and rz that the page will speak of."""
    structure, stability = indeterminacy.structure, indeterminacy.stability
    used = _forces_used(rec.problem, structure, strained=bool(movements or stability.degree))
    phrase = Phrase(
        "statics.convention",
        level=structure.level,
        truss=not structure.beams,
        deflections=bool(movements),
        movements=movements,
        used=used,
    )
    figure = None
    if "Q" in used:
        figure = Figure([Convention(used)], beside=True)
    rec.step("convention", phrase, figure=figure)
    record_count(rec, stability)
    if indeterminacy.axial:
        rec.remark("statics.degree", degree=stability.degree, axial=len(indeterminacy.axial))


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
