"""The whole derivation for a beam, a frame or a truss."""

from __future__ import annotations

from stepsolver.analysis import methods
from stepsolver.analysis.asked import file_asked
from stepsolver.analysis.deflection.handout import LINE_METHODS, Deflections
from stepsolver.analysis.deflection.targets import asked_targets
from stepsolver.analysis.deflection.temperature import record_free_strains
from stepsolver.analysis.indeterminate.handout import record_kinematic_check, solve_redundants
from stepsolver.analysis.indeterminate.primary import Indeterminacy, find_indeterminacy, with_needed_stiffness
from stepsolver.analysis.sections.least_section import record_least_section
from stepsolver.analysis.sections.members import record_member_stresses
from stepsolver.analysis.statement import state_structure
from stepsolver.analysis.statics.free_bodies import free_body
from stepsolver.analysis.statics.handout import solve_statics
from stepsolver.analysis.statics.skeleton import Skeleton
from stepsolver.analysis.statics.stability import assess, record_count
from stepsolver.analysis.statics.state import State
from stepsolver.analysis.unused import warn_of_unused
from stepsolver.model.structure import Structure
from stepsolver.steps.pictures import Convention, Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Phrase


def examine(structure: Structure) -> Indeterminacy:
    indeterminacy = find_indeterminacy(assess(structure))
    stiffened = with_needed_stiffness(indeterminacy)
    return find_indeterminacy(assess(stiffened)) if stiffened else indeterminacy


def state_problem(rec: Recorder, structure: Structure, strained: bool) -> None:
    wanted = [target.described() for target in dict.fromkeys(asked_targets(structure, rec.problem.find).values())]
    extreme = any(key.startswith(("uy.m", "ux.m")) for key in rec.problem.find)
    state_structure(rec, structure, [*wanted, *([Phrase("deflection.largest")] if extreme else [])], strained)


def solve_structure(rec: Recorder, structure: Structure) -> State:
    indeterminacy = examine(structure)
    structure, stability = indeterminacy.structure, indeterminacy.stability
    plan = methods.plan(rec.problem, indeterminacy)
    asked = asked_targets(structure, rec.problem.find)
    state_problem(rec, structure, bool(plan.redundants or plan.displacements))
    phrase = Phrase(
        "statics.convention",
        level=structure.level,
        truss=not structure.beams,
        deflections=bool(plan.displacements or set(plan.redundants) & LINE_METHODS.keys()),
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
    file_asked(rec, state)
    warn_of_unused(rec, structure, plan)
    return state
