"""The whole derivation for a beam, a frame or a truss."""

from __future__ import annotations

from collections.abc import Iterator

from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.answers import MOVEMENTS, has_stresses
from stepsolver.subjects.structures.asked import file_asked
from stepsolver.subjects.structures.deflection.targets import asked_targets
from stepsolver.subjects.structures.deflection.temperature import record_free_strains
from stepsolver.subjects.structures.methods import ELASTIC_LINE, REDUNDANTS
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.plan import Plan, applicable, plan_for
from stepsolver.subjects.structures.question import want_answers
from stepsolver.subjects.structures.statement import state_structure
from stepsolver.subjects.structures.statics.handout import solve_statics
from stepsolver.subjects.structures.statics.opening import record_opening
from stepsolver.subjects.structures.statics.primary import Indeterminacy, find_indeterminacy, with_needed_stiffness
from stepsolver.subjects.structures.statics.stability import assess
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.unused import warn_of_unused


def examine(structure: Structure) -> Indeterminacy:
    """Refuses a mechanism, and finds the degree of indeterminacy."""
    indeterminacy = find_indeterminacy(assess(structure))
    if stiffened := with_needed_stiffness(indeterminacy):
        return find_indeterminacy(assess(stiffened))
    return indeterminacy


def preview(structure: Structure) -> Iterator[Figure | list[str]]:
    """The sketch comes first, so that a mechanism can be seen before it is refused."""
    yield Figure([Sketch(structure, structure.loads, dimensions=True)])
    yield [method.name for method in applicable(examine(structure))]


def solve_structure(rec: Recorder, structure: Structure) -> State:
    """Determinacy, redundants, statics, stresses and displacements, each where the problem needs it."""
    indeterminacy = examine(structure)
    structure, plan = indeterminacy.structure, plan_for(rec.problem, indeterminacy)
    asked = asked_targets(structure, rec.problem.find)
    rec.postpone(lambda later: state_structure(later, structure, plan))
    _record_opening(rec, indeterminacy, plan)
    redundants, lines = {}, {}
    if plan.redundants:
        from stepsolver.subjects.structures.indeterminate.handout import record_kinematic_check, solve_redundants

        found = solve_redundants(rec, indeterminacy, plan.redundants)
        redundants, lines = found.values, found.lines
    state = solve_statics(rec.scoped(), structure, redundants, plan.statics)
    if plan.redundants:
        # The check belongs to the force method; elsewhere it would bring in a second method.
        checks = rec if any(REDUNDANTS in method.jobs for method in plan.redundants) else rec.in_full()
        checks.postpone(lambda later: record_kinematic_check(later, found, state))
    _record_strength(rec, state)
    if plan.displacements:
        from stepsolver.subjects.structures.deflection.handout import Deflections

        Deflections(rec, state, indeterminacy.stability, redundants, lines).solve(plan, asked)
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
    rec.postpone(lambda later: record_opening(later, indeterminacy, sorted(movements)), gives_answers=True)
    if plan.redundants or plan.displacements:
        record_free_strains(rec, structure)


def _record_strength(rec: Recorder, state: State) -> None:
    if has_stresses(rec.problem, state.structure):
        from stepsolver.subjects.structures.strength.members import record_member_stresses

        record_member_stresses(rec, state)
    elif rec.problem.allowable:
        from stepsolver.subjects.structures.strength.least_section import record_least_section

        record_least_section(rec, state.structure, rec.problem.allowable)
