"""Redundants that only stretch members, such as a second horizontal reaction on a level beam.

Σ N̄·(N·l/EA + ε₀·l) + Σ R̄·(R/k − Δ) = 0      (compatibility, for each self-stress N̄, R̄)
"""

from __future__ import annotations

from collections.abc import Mapping

from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.model.geometry import Interval, S
from stepsolver.steps.formula import Formula, Integral, add, in_unknowns, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.model import Restraint
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, SelfStress, cannot_be_shared
from stepsolver.subjects.structures.statics.skeleton import constraint_unknown
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.working.conditions import Condition, solve_together
from stepsolver.working.labels import named


def _elongation(force: Formula, stiffness: Exact, length: Exact) -> Formula:
    """Hooke's law: Δl = N·l/EA, or ∫ N/EA ds if N or EA varies."""
    if S in force.value.symbols | stiffness.symbols:
        return Integral(force / stiffness, S, 0, length)
    return times(force, length) / stiffness


def add_axial(rec: Recorder, primary: Primary, bending: Mapping[Constraint, Exact]) -> dict[Constraint, Exact]:
    """All redundants, given those that bending settles. With no EA in the file, it is taken as uniform."""
    structure, stresses = primary.structure, primary.indeterminacy.axial
    given = primary.given(bending)
    if not stresses:
        return given
    unknowns = {each: constraint_unknown(rec, structure, each) for each in stresses}
    if not structure.has_axial_force:
        lines = [equation(unknown.symbol, 0, link="and", defines=unknown.symbol) for unknown in unknowns.values()]
        rec.settle({unknown.symbol: ZERO for unknown in unknowns.values()})
        rec.step("compatibility", Phrase("axial.none"), lines)
        return given
    base = load_case(rec, structure, given)
    symbols = [unknown.symbol for unknown in unknowns.values()]

    def added(constraint: Constraint) -> Exact:
        return total(stress.get(constraint, ZERO) * exact(unknowns[each].symbol) for each, stress in stresses.items())

    stiff = [
        structure.rigidity[each].axial for stress in stresses.values() for each in stress if isinstance(each, Interval)
    ]
    members = list(dict.fromkeys(each for stress in stresses.values() for each in stress if isinstance(each, Interval)))
    rigid = [member for member in members if "EA" in structure.rigidity[member].rigid]
    sprung = any(isinstance(each, Restraint) and each.stiffness for stress in stresses.values() for each in stress)
    uniform = not any(stiff) and not (rigid and sprung)

    def stretch(stress: SelfStress) -> Formula:
        terms = []
        for each, unit in stress.items():
            if isinstance(each, Restraint):
                spring = num(0)
                if each.stiffness:
                    spring = in_unknowns(base.reactions[each] + added(each), symbols) / each.stiffness
                terms.append(times(unit, spring - each.movement))
            elif isinstance(each, Interval):
                stiffness = structure.rigidity[each].axial
                if uniform:
                    stiffness = ONE
                if stiffness:
                    force = in_unknowns(base.forces[each].N + added(each), symbols)
                    terms.append(times(unit, _elongation(force, stiffness, each.length)))
                terms.append(times(unit, structure.imposed_strain(each), each.length))
        return add(terms)

    if not uniform:
        record_stiffness(rec, structure, "EA")
    conditions = []
    for each, stress in stresses.items():
        reason = Phrase("axial.condition", name=unknowns[each].symbol, uniform=uniform)
        conditions.append(Condition("compatibility", reason, None, stretch(stress), num(0)))
    values = solve_together(rec, conditions, {unknown.symbol: unknown.as_redundant for unknown in unknowns.values()})
    if uniform and any(base.forces[member].N + added(member).subs(values) for member in rigid):
        raise cannot_be_shared(rigid, "EA")
    final = {each: value + added(each).subs(values) for each, value in given.items()}
    lines = []
    for each, unknown in primary.unknowns(rec).items():
        if final[each] != given[each]:
            summed = add([given[each], added(each).subs(values)])
            lines.append(equation(named(unknown.symbol), summed, final[each], dimension=unknown.dimension))
    if lines:
        rec.step("redundant", Phrase("axial.adds"), lines)
    return final
