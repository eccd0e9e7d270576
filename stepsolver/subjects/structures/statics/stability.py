"""Stability by rank, and the count of unknowns and equations that the handout shows."""

from __future__ import annotations

from dataclasses import dataclass

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.algebra.linear import LinearSystem
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Point
from stepsolver.model.units import NUMBER
from stepsolver.steps.formula import add, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import ALONG_X, ALONG_Y, Constraints


@dataclass(frozen=True)
class Stability:
    constraints: Constraints
    degree: int
    rank: int
    slides: bool  # a level beam with no horizontal support, and no need of one


def assess(structure: Structure) -> Stability:
    """The degree of indeterminacy, n = constraints - rank. Refuses a mechanism."""
    constraints = Constraints(structure)
    system = constraints.system(constraints.every)
    loose, surplus = system.free, len(constraints.every) - system.rank
    held = any(restraint.direction and restraint.direction.x for restraint in structure.restraints)
    slides = structure.level and not held and not structure.loaded_sideways
    if len(loose) > int(slides):  # sliding is the one free movement that is allowed
        unwanted = [freedom for freedom in loose if not (slides and freedom % 3 == ALONG_X)]
        raise _mechanism(constraints, system, unwanted, surplus)
    return Stability(constraints, surplus, system.rank, slides)


def _mechanism(constraints: Constraints, system: LinearSystem[int], loose: list[int], surplus: int) -> UnsolvableError:
    structure = constraints.structure
    motions = [system.null_vector(freedom) for freedom in loose[:12]]
    moving = [
        point
        for point in structure.points
        if any(motion.get(constraints.freedom(point, axis)) for motion in motions for axis in (ALONG_X, ALONG_Y))
    ]
    names = ", ".join(point.name for point in moving[:20])
    if len(moving) > 20:
        names += ", ..."
    why, mend = _reason(constraints, motions[0], surplus, len(loose))
    subject = f"points {names}" if len(moving) > 1 else f"point {names}"
    cause = f"The structure is unstable, a mechanism: {subject} can move with no member deforming. {why}"
    about = "hinges" if structure.hinges else "supports"
    return UnsolvableError(cause, mend, about=about)


def _reason(constraints: Constraints, motion: dict[int, Exact], surplus: int, loose: int) -> tuple[str, str]:
    """Why the structure can make this movement, and how to mend it."""
    structure = constraints.structure

    def moved(point: int, axis: int) -> Exact:
        return motion.get(3 * point + axis, ZERO)

    def turn(interval_number: int) -> Exact:
        interval = structure.intervals[interval_number]
        first, second = (constraints.order[point] for point in interval.ends)
        chord = interval.end.at.minus(interval.start.at)
        across = chord.x * (moved(second, ALONG_Y) - moved(first, ALONG_Y))
        return (across - chord.y * (moved(second, ALONG_X) - moved(first, ALONG_X))) / chord.dot(chord)

    turns = [turn(number) for number in range(len(structure.intervals))]
    forces = [restraint for restraint in structure.restraints if restraint.direction]
    if not any(turns) and forces:
        return (
            "All the reactions are parallel, so nothing stops it sliding.",
            "Make one support a pin, or turn a roller.",
        )
    if all(angle == turns[0] for angle in turns) and len(forces) > 1 and len(structure.supports) > 1:
        return "The lines of all the reactions meet in one point, so it can turn about it.", "Turn or move a support."
    if surplus < loose:
        short = loose - surplus
        lacking = "one constraint" if short == 1 else f"{short} constraints"
        return f"It is {lacking} short.", "Add a support or a bar, or remove a hinge."
    pivots = [p for p in structure.points if p in structure.support_at or not structure.rigid_ends(p)]
    still = [p for p in pivots if not any(moved(constraints.order[p], axis) for axis in (ALONG_X, ALONG_Y))]
    for middle in (p for p in pivots if p not in still and not structure.rigid_ends(p)):
        ends = [p for p in pivots if p is not middle and _directly_joined(structure, middle, p, pivots)]
        if (
            len(ends) == 2
            and not ends[0].at.minus(middle.at).cross(ends[1].at.minus(middle.at))
            and set(ends) <= set(still)
        ):
            names = f"{ends[0].name}, {middle.name} and {ends[1].name}"
            return (
                f"The count of constraints is enough, but the three hinges {names} lie in a line.",
                f"Move the hinge {middle.name} off that line, support it, or remove it.",
            )
    return (
        "The count of constraints is enough, but one part is held more often than it needs while another is loose.",
        "Move a support or a bar to the loose part, or move a hinge out of it.",
    )


def _directly_joined(structure: Structure, start: Point, goal: Point, stops: list[Point]) -> bool:
    reached = [start]
    for point in reached:
        if point is start or point not in stops:
            reached += [other for i in structure.meeting[point] if (other := i.other(point)) not in reached]
    return goal in reached


def record_count(rec: Recorder, stability: Stability) -> None:
    """The count by the textbook's formula, checked against the rank.

    n = reactions + bars + 3·loops - 3·bodies - 2·joints - hinges, with 2 a body for a beam that is free to slide.
    """
    structure = stability.constraints.structure
    reactions, bars = len(structure.restraints), len(structure.bars)
    framed = [point for point in structure.points if structure.beam_ends(point)]
    joints = len(structure.points) - len(framed)
    bodies = len(bodies_of(structure))
    loops = len(structure.beams) - len(framed) + bodies
    hinges = len(structure.hinged) - sum(not structure.rigid_ends(point) for point in framed)
    per_body = 2 if stability.slides else 3
    count = add([reactions, bars, times(3, loops), -times(per_body, bodies), -times(2, joints), -times(hinges)])
    facts = {"reactions": reactions, "bars": bars, "loops": loops, "bodies": bodies, "joints": joints, "hinges": hinges}
    line = equation(Phrase("label.degree"), count, stability.degree, note=Phrase("statics.counted", **facts))
    rec.step("determinacy", Phrase("statics.count", each=per_body, degree=stability.degree, **facts), [line])
    rec.answer("degree", Answer(ZERO + stability.degree, NUMBER))
    if stability.slides:
        rec.remark("statics.no_horizontal_support")


def bodies_of(structure: Structure) -> list[list[Point]]:
    """The points of each set of beams that hang together."""
    unseen, bodies = dict.fromkeys(point for point in structure.points if structure.beam_ends(point)), []
    while unseen:
        reached = [next(iter(unseen))]
        for point in reached:
            del unseen[point]
            reached += [end.far.point for end in structure.beam_ends(point) if end.far.point not in reached]
        bodies.append(reached)
    return bodies
