"""What a structure's page must hold to answer its question."""

from __future__ import annotations

from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import REACTIONS
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.topics import REACTIONS_FOUND, diagram_of, extremes_of, function_of, functions_of


def asks_for_statics(problem: Problem) -> bool:
    """With nothing asked, a structure gets its reactions, internal forces and diagrams."""
    probed = isinstance(problem.model, Structure) and problem.model.probes
    return not (problem.asked or problem.limit or problem.allowable or probed)


def want_answers(rec: Recorder, structure: Structure) -> None:
    """The methods for displacements and stresses say for themselves which internal forces they rest on."""
    if asks_for_statics(rec.problem):
        rec.want(REACTIONS_FOUND, *functions_of("N", structure.bars), *functions_of("NQM", structure.beams))
        rec.want(*map(extremes_of, "NQM"), *map(diagram_of, "NQM"))
    for key in rec.problem.find:
        if key.extreme and key.quantity in ("N", "Q", "M"):
            rec.want(*functions_of(key.quantity, structure.intervals))
        rec.want(*_topics(key, structure))


def _topics(key: Key, structure: Structure) -> list[Topic]:
    if key.quantity in REACTIONS:
        return [REACTIONS_FOUND]
    if key.quantity not in ("N", "Q", "M"):
        return []
    if key.extreme:
        return [extremes_of(key.quantity), diagram_of(key.quantity)]
    points = [point for name in key.places for point in structure.points if point.name == name]
    if len(points) == 1:
        return [function_of(key.quantity, structure.beam_ends(points[0])[0].interval)]
    run = structure.run(*points) or []
    return [function_of(key.quantity, end.interval) for end in (run[-1:] if key.end == "end" else run[:1])]


def asks_for_bending_alone(problem: Problem) -> bool:
    """Only values of M or Q, so that N and the checks which need it would be beside the point."""
    named = bool(problem.find) and all(key.quantity in ("M", "Q") for key in problem.find)
    return named and not problem.allowable and problem.style.detail != "full"
