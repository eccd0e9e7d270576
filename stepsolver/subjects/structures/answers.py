"""The answer keys of a structure."""

from __future__ import annotations

from stepsolver.model.geometry import Interval, Point
from stepsolver.model.keys import AnswerKind, Key
from stepsolver.model.problem import Problem
from stepsolver.model.units import AREA, DEFLECTION, FORCE, INERTIA, MOMENT, NUMBER, RIGIDITY, ROTATION, STRESS, VOLUME
from stepsolver.subjects.sections.answers import ANSWERS as OF_A_SECTION
from stepsolver.subjects.structures.model import Structure

REACTIONS = ("Rx", "Ry", "Rm", "R")
TRANSLATIONS = ("ux", "uy")
MOVEMENTS = (*TRANSLATIONS, "rz")

ANSWERS = (
    AnswerKind("degree", NUMBER),
    AnswerKind("Rx", FORCE, "right", "H{} R{}x {}x Rx{}", places=(1,)),
    AnswerKind("Ry", FORCE, "up", "V{} R{} R{}y {}y Ry{}", places=(1,)),
    AnswerKind("Rm", MOMENT, "ccw", "M{}", places=(1,)),
    AnswerKind("R", FORCE, places=(1,)),
    AnswerKind("hinge", FORCE, names="F{} R{}", places=(1,)),
    AnswerKind("U", MOMENT),
    AnswerKind("sigma", STRESS, "tension", places=(2,)),
    AnswerKind("strain", NUMBER, places=(2,)),
    AnswerKind("elongation", DEFLECTION, places=(2,)),
    AnswerKind("N", FORCE, "tension", places=(0, 1, 2)),
    AnswerKind("Q", FORCE, places=(0, 1, 2)),
    AnswerKind("M", MOMENT, "sagging", places=(0, 1, 2)),
    AnswerKind("ux", DEFLECTION, "right", places=(0, 1)),
    AnswerKind("uy", DEFLECTION, "up", places=(0, 1)),
    AnswerKind("rz", ROTATION, "ccw", places=(1, 2)),
    AnswerKind("limit.ratio", NUMBER),
    AnswerKind("EI.required", RIGIDITY),
    AnswerKind("I.required", INERTIA),
    AnswerKind("W.required", VOLUME),
    AnswerKind("A.required", AREA),
    AnswerKind("As.required", AREA),
    *OF_A_SECTION,
)


def at_point(point: Point, quantity: str) -> Key:
    """The key of a quantity at a point, such as B.Ry."""
    return Key(quantity, (point.name,))


def on_member(interval: Interval, quantity: str, end: str = "") -> Key:
    """The key of a quantity along an interval, or at its "start" or "end", such as A-B.M.end."""
    return Key(quantity, (interval.start.name, interval.end.name), end)


def wants_displacements(problem: Problem) -> bool:
    return problem.limit is not None or any(key.quantity in MOVEMENTS for key in problem.find)


def has_stresses(problem: Problem, structure: Structure) -> bool:
    """A section brings its stresses. The area of a bar may be there for its stiffness alone."""
    rigidities = structure.rigidity.values()
    extremes = any(key.quantity in ("sigma", "tau", "strain") and not key.places for key in problem.find)
    if any(structure.rigidity[beam].section for beam in structure.beams):
        return True
    if any(rigidity.section for rigidity in rigidities):
        return bool(not structure.rigid_beams or extremes or problem.allowable)
    asked = problem.allowable or extremes
    return bool(asked) and structure.beams == structure.rigid_beams and any(rigidity.area for rigidity in rigidities)


def extremes_asked(problem: Problem) -> set[str]:
    """The components of the displacement whose greatest or least value is asked for."""
    return {key.quantity for key in problem.find if key.extreme and key.quantity in TRANSLATIONS}
