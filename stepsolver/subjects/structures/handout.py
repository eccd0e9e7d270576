"""The whole derivation for a beam, a frame or a truss."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from stepsolver.model.geometry import Interval
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import MOVEMENTS, has_stresses
from stepsolver.subjects.structures.asked import file_asked
from stepsolver.subjects.structures.deflection.targets import asked_targets
from stepsolver.subjects.structures.deflection.temperature import record_free_strains
from stepsolver.subjects.structures.methods import ELASTIC_LINE, REDUNDANTS, RIGID_BEAM, fallback
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.plan import Plan, applicable, plan_for
from stepsolver.subjects.structures.question import want_answers
from stepsolver.subjects.structures.rigid_beam.model import answers_the_question, rigid_beam_of
from stepsolver.subjects.structures.statement import state_structure
from stepsolver.subjects.structures.statics.handout import solve_statics
from stepsolver.subjects.structures.statics.opening import record_opening
from stepsolver.subjects.structures.statics.primary import Indeterminacy, find_indeterminacy, with_needed_stiffness
from stepsolver.subjects.structures.statics.stability import assess
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.statics.sway import swaying, with_guides
from stepsolver.subjects.structures.unused import warn_of_unused


def examine(structure: Structure) -> Indeterminacy:
    """Refuses a mechanism, and finds the degree of indeterminacy."""
    indeterminacy = find_indeterminacy(assess(with_guides(structure, swaying(structure))))
    if stiffened := with_needed_stiffness(indeterminacy):
        return find_indeterminacy(assess(stiffened))
    return indeterminacy


def applicable_to(structure: Structure) -> list[str]:
    return [method.name for method in applicable(examine(structure))]


def solve_structure(rec: Recorder, structure: Structure) -> State:
    """Determinacy, redundants, statics, stresses and displacements, each where the problem needs it."""
    indeterminacy, supports, guided = examine(structure), structure.supports, swaying(structure)
    structure, plan = indeterminacy.structure, plan_for(rec.problem, indeterminacy)
    asked = asked_targets(structure, rec.problem.find)
    rec.postpone(lambda later: state_structure(later, replace(structure, supports=supports), plan))
    rigid = rigid_beam_of(structure, guided)
    by_geometry = rigid is not None and answers_the_question(rigid, rec.problem, structure)
    general = rec.in_full() if by_geometry else rec
    if guided:
        general.remark("statics.sway", points=guided)
    _record_opening(general, indeterminacy, plan)
    redundants, lines, of_forces = {}, {}, general if plan.needs_forces else rec.in_full()
    if plan.redundants:
        from stepsolver.subjects.structures.indeterminate.handout import record_kinematic_check, solve_redundants

        found = solve_redundants(of_forces, indeterminacy, plan.redundants)
        redundants, lines = found.values, found.lines
    state = solve_statics(of_forces.scoped(), structure, redundants, plan.statics)
    if plan.redundants:
        # The check belongs to the force method; elsewhere it would bring in a second method.
        checks = of_forces if any(REDUNDANTS in method.jobs for method in plan.redundants) else rec.in_full()
        checks.postpone(lambda later: record_kinematic_check(later, found, state))
    if rigid and (by_geometry or fallback(RIGID_BEAM) in rec.problem.methods):
        fallback(RIGID_BEAM).jobs[RIGID_BEAM](rec.scoped(fallback(RIGID_BEAM).name), rigid, state)
    moving = rigid if asked and by_geometry else None
    _record_further(rec, state, moving.guiding_bars if moving else ())
    _record_strength(rec, state)
    if plan.displacements:
        from stepsolver.subjects.structures.deflection.handout import Deflections

        Deflections(general, state, indeterminacy.stability, redundants, lines).solve(plan, asked)
    if moving:
        from stepsolver.subjects.structures.rigid_beam.movement import record_movement

        record_movement(rec, moving, state, asked)
    if structure.family:
        from stepsolver.subjects.structures.strength.profile import record_profile

        record_profile(rec, state)
    file_asked(rec, state)
    want_answers(rec, structure)
    warn_of_unused(rec, structure, plan)
    return state


def _record_opening(rec: Recorder, indeterminacy: Indeterminacy, plan: Plan) -> None:
    structure = indeterminacy.structure
    movements = {key.quantity for key in rec.problem.find if key.quantity in MOVEMENTS}
    if any(ELASTIC_LINE in method.jobs for method in (*plan.redundants, *plan.displacements)):
        movements |= {"uy", "rz"}
    if plan.displacements and (rec.problem.limit or not movements or rec.problem.style.detail == "full"):
        movements |= {"uy", "rz"} if structure.beams else {"uy"}
    if any(method.from_the_loads for method in (*plan.redundants, *plan.displacements)):
        movements |= {"uy", "rz"}
    opening = partial(
        record_opening, indeterminacy=indeterminacy, movements=sorted(movements), forces=plan.needs_forces
    )
    rec.postpone(opening, gives_answers=True)
    if plan.redundants or plan.displacements:
        record_free_strains(rec, structure)


def _record_further(rec: Recorder, state: State, lengthening: Sequence[Interval]) -> None:
    """What is worked out only if `find` names it; and how much the `lengthening` bars stretch."""
    asked = {key.quantity for key in rec.problem.find}
    if asked & {"R", "hinge"}:
        from stepsolver.subjects.structures.pins import record_pin_forces

        record_pin_forces(rec, state)
    if lengthening or asked & {"sigma", "strain", "elongation"}:
        from stepsolver.subjects.structures.bar_strains import record_bar_strains

        record_bar_strains(rec, state, lengthening)
    if "U" in asked:
        from stepsolver.subjects.structures.deflection.strain_energy import record_strain_energy

        record_strain_energy(rec, state)


def _record_strength(rec: Recorder, state: State) -> None:
    if has_stresses(rec.problem, state.structure):
        from stepsolver.subjects.structures.strength.members import record_member_stresses

        record_member_stresses(rec, state)
    elif rec.problem.allowable:
        from stepsolver.subjects.structures.strength.least_section import record_least_section

        record_least_section(rec, state.structure, rec.problem.allowable)
