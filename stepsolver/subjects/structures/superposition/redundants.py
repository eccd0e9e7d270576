"""Redundants by superposition: each is a load of unknown size, which must undo what the others do at its support."""

from __future__ import annotations

from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import UnsolvableError
from stepsolver.steps.formula import add, in_unknowns, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.deflection.work_sum import WorkStep, record_sum
from stepsolver.subjects.structures.indeterminate.release import record_primary
from stepsolver.subjects.structures.model import Restraint
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, compatibility
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.subjects.structures.superposition.displacements import Superposition
from stepsolver.subjects.structures.superposition.pieces import carrying
from stepsolver.working.conditions import Condition, solve_together
from stepsolver.working.labels import named
from stepsolver.working.terms import signed


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """w = Δ - R/k at each released support, and likewise θ at a released clamp."""
    structure, unknowns = primary.structure, primary.unknowns(rec)
    released = {each: exact(unknown.symbol) for each, unknown in unknowns.items() if isinstance(each, Restraint)}
    kept = carrying([each for each in structure.restraints if each not in released])
    if kept is None or len(released) < len(unknowns):
        cause = "With these redundants released, what is left is no cantilever or simple beam on rigid supports."
        raise UnsolvableError(
            cause, "Name reactions as `redundants`, or leave the choice to the solver.", about="redundants"
        )
    symbols = [unknown.symbol for unknown in unknowns.values()]
    record_primary(rec, primary)
    whole = Superposition(rec, load_case(rec, structure, primary.given()), kept, released, symbols)
    whole.record_pieces(rec)
    stiffness, conditions = whole.reference.formula.value, []
    for restraint, force in released.items():
        target = Target(restraint.point, "rz" if restraint.direction is None else "uy")
        rec.subheading("deflection.of", target=target.described(structure))
        step = WorkStep("displacement", None, named(target.symbol(rec)), unknowns=symbols, keeps_stiffness=True)
        value = record_sum(rec, whole.sum_for(rec, target), step)
        upward = (restraint.direction.y if restraint.direction else 1) * exact(rec.notation.up)
        yielding = [signed(restraint.movement * upward, rec.given)]
        if restraint.stiffness:
            yielding.append(times(-upward, num(force) / restraint.stiffness))
        reason = compatibility(restraint)
        if add(yielding).value:
            record_stiffness(rec, structure)
            reason = Phrase("force.multiplied", reason=reason, stiffness=whole.reference.formula)
        left = in_unknowns(value * stiffness, symbols)
        conditions.append(Condition("compatibility", reason, None, left, times(stiffness, add(yielding))))
    values = solve_together(rec, conditions, {unknown.symbol: unknown.as_redundant for unknown in unknowns.values()})
    return {each: values[unknown.symbol] for each, unknown in unknowns.items()}
