"""What the statement of a structure asks for, in words."""

from __future__ import annotations

from stepsolver.model.geometry import Interval
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.sections.statement import further_tasks
from stepsolver.subjects.structures.answers import (
    REACTIONS,
    extremes_asked,
    has_stresses,
    wants_displacements,
)
from stepsolver.subjects.structures.deflection.targets import asked_targets
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.plan import Plan
from stepsolver.subjects.structures.question import asks_for_statics


def things_asked(problem: Problem, structure: Structure, plan: Plan) -> list[Phrase]:
    """Each once, in the order of a solution. What `expect` alone names is asked only if it is a displacement."""
    points = {point.name: point for point in structure.points}
    asked = []
    if asks_for_statics(problem):
        asked.append(Phrase("statement.statics", truss=not structure.beams, axial=structure.has_axial_force))
    if supports := dict.fromkeys(points[key.places[0]] for key in problem.asked if key.quantity in REACTIONS):
        asked.append(Phrase("statement.reactions", points=list(supports), sizes=_asks_for_sizes(problem, structure)))
    bars = {key: bar for key in problem.asked for bar in structure.bars if _is_force_in(key, bar)}
    if bars:
        asked.append(Phrase("statement.bar_forces", bars=list(dict.fromkeys(bars.values()))))
    further: dict[str, list[Phrase]] = {}
    for key in problem.asked:
        if key.quantity in ("hinge", "U") or (
            len(key.places) == 2 and key.quantity in ("sigma", "strain", "elongation")
        ):
            place = Phrase("statement.joined", points=[points.get(name, name) for name in key.places])
            further.setdefault(key.quantity, []).append(place)
    asked += [Phrase("statement.further", quantity=quantity, places=places) for quantity, places in further.items()]
    for key in problem.asked:
        if key.quantity in ("N", "Q", "M") and key not in bars:
            places = [points[name] for name in key.places]
            facts = {"quantity": key.quantity, "end": key.end, "extreme": key.extreme, "position": key.position}
            asked.append(Phrase("statement.internal_force", points=places, **facts))
    asked += [target.described(structure) for target in dict.fromkeys(asked_targets(structure, problem.find).values())]
    asked += [Phrase("statement.largest", component=component) for component in sorted(extremes_asked(problem))]
    if plan.displacements and not wants_displacements(problem):
        asked.append(Phrase("statement.deflections"))
    if has_stresses(problem, structure) and not (problem.allowable or problem.limit):
        stresses = asks_for_statics(problem) or any(
            key.extreme and key.quantity.endswith(("sigma", "tau")) for key in problem.asked
        )
        asked += [Phrase("statement.stresses")] if stresses else []
    if any(key.extreme and key.quantity == "strain" for key in problem.asked):
        asked.append(Phrase("statement.strains"))
    asked += further_tasks(problem, [probe for _, probe in structure.probes], structure.seam, shear=True)
    if Key("degree") in problem.asked:
        asked.insert(0, Phrase("statement.degree"))
    return asked


def _is_force_in(key: Key, bar: Interval) -> bool:
    return key.quantity == "N" and set(key.places) == {bar.start.name, bar.end.name}


def _asks_for_sizes(problem: Problem, structure: Structure) -> bool:
    """Whether every reaction that is asked is the resultant at a pin."""
    pins = {support.point.name for support in structure.supports if len(support.restraints) > 1}
    return all(key.quantity == "R" and key.places[0] in pins for key in problem.asked if key.quantity in REACTIONS)
