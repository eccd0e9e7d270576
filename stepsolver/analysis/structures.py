"""The whole derivation for a beam, a frame or a truss."""

from __future__ import annotations

from stepsolver.algebra.exact import Exact, exact
from stepsolver.analysis import methods
from stepsolver.analysis.deflection.handout import Deflections
from stepsolver.analysis.deflection.targets import asked_targets
from stepsolver.analysis.deflection.temperature import record_free_strains
from stepsolver.analysis.indeterminate.handout import record_kinematic_check, solve_redundants
from stepsolver.analysis.indeterminate.primary import Indeterminacy, find_indeterminacy, with_needed_stiffness
from stepsolver.analysis.labels import name_of
from stepsolver.analysis.sections.least_section import record_least_section
from stepsolver.analysis.sections.members import record_member_stresses
from stepsolver.analysis.statement import state_structure
from stepsolver.analysis.statics.free_bodies import free_body
from stepsolver.analysis.statics.handout import solve_statics
from stepsolver.analysis.statics.intervals import DIMENSIONS
from stepsolver.analysis.statics.skeleton import Skeleton
from stepsolver.analysis.statics.stability import assess, record_count
from stepsolver.analysis.statics.state import State
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import End, S
from stepsolver.model.structure import Structure
from stepsolver.steps.pictures import Convention, Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Phrase


def examine(structure: Structure) -> Indeterminacy:
    indeterminacy = find_indeterminacy(assess(structure))
    stiffened = with_needed_stiffness(indeterminacy)
    return find_indeterminacy(assess(stiffened)) if stiffened else indeterminacy


def state_problem(rec: Recorder, structure: Structure) -> None:
    wanted = [target.described() for target in dict.fromkeys(asked_targets(structure, rec.problem.find).values())]
    extreme = any(key.startswith(("uy.m", "ux.m")) for key in rec.problem.find)
    state_structure(rec, structure, [*wanted, *([Phrase("deflection.largest")] if extreme else [])])


def solve_structure(rec: Recorder, structure: Structure) -> State:
    indeterminacy = examine(structure)
    structure, stability = indeterminacy.structure, indeterminacy.stability
    plan = methods.plan(rec.problem, indeterminacy)
    asked = asked_targets(structure, rec.problem.find)
    state_problem(rec, structure)
    phrase = Phrase(
        "statics.convention", level=structure.level, truss=not structure.beams, deflections=bool(plan.displacements)
    )
    rec.step("convention", phrase, figure=Figure([Convention(bool(structure.beams))]))

    rec.heading("statics.determinacy")
    record_count(rec, stability)
    rec.remark("statics.degree", degree=stability.degree, axial=len(indeterminacy.axial))
    skeleton = Skeleton(rec.aside(), structure, {})
    rec.figure(Figure([free_body(skeleton, [skeleton.whole])], Phrase("statics.free_body")))
    if plan.redundants or plan.displacements:
        record_free_strains(rec, structure)
    redundants = solve_redundants(rec, indeterminacy, plan.redundants) if plan.redundants else None
    given = redundants.values if redundants else {}
    state = solve_statics(rec.scoped(), structure, given, plan.statics)
    if redundants:
        record_kinematic_check(rec, redundants, state)
    if any(rigidity.section for rigidity in structure.rigidity.values()):
        record_member_stresses(rec, state)
    elif rec.problem.allowable:
        record_least_section(rec, structure, rec.problem.allowable)
    if plan.displacements:
        Deflections(rec, state, stability, given, redundants.lines if redundants else {}).solve(
            plan.displacements, asked
        )
    _file_other_keys(rec, state)
    return state


def _file_other_keys(rec: Recorder, state: State) -> None:
    """Internal forces asked for from the other end, over several intervals, or at a point."""
    structure = state.structure
    points = {point.name: point for point in structure.points}
    for key in rec.problem.find:
        body, end = (key.rpartition(".")[0], key.rpartition(".")[2]) if key.endswith((".start", ".end")) else (key, "")
        head, _, quantity = body.rpartition(".")
        if quantity not in DIMENSIONS or key in rec.answers:
            continue
        values: list[Exact] = []
        if head in points and not end:
            values = [state.at(each, quantity) for each in structure.beam_ends(points[head])]
            if len(set(values)) > 1:
                sides = [
                    f"{e.interval.name}.{quantity}.{'start' if e.sign > 0 else 'end'}"
                    for e in structure.beam_ends(points[head])
                ]
                raise UnsolvableError(f"{quantity} jumps at {head}.", f"Ask for {' or '.join(sides)}.", about="find")
        for cut in (place for place, character in enumerate(head) if character == "-"):
            first, second = points.get(head[:cut]), points.get(head[cut + 1 :])
            run = structure.run(first, second) if first and second and first is not second else None
            if run and (end or len(run) == 1):
                values = [_walking(state, run[-1 if end == "end" else 0], quantity, end)]
        if values:
            label = name_of(rec, quantity, head) if head in points else None
            rec.answer(key, Answer(values[0], DIMENSIONS[quantity], label), headline=True)


def _walking(state: State, entry: End, quantity: str, end: str) -> Exact:
    """As seen when walking through the interval from `entry`: M changes sign with the direction, Q and N do not."""
    interval = entry.interval
    function: Exact = getattr(state.forces[interval], quantity)
    if entry.sign < 0:
        function = function.subs({S: interval.length - exact(S)}) * (-1 if quantity == "M" else 1)
    return function.subs({S: interval.length if end == "end" else exact(0)}) if end else function
