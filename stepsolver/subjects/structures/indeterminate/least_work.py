"""Redundants by Castigliano's theorem: the strain energy is least with respect to each.

∂U/∂Xᵢ = Σ ∫ (M/EI)·(∂M/∂Xᵢ) ds + ... = 0      (Menabrea's theorem of least work)
"""

from __future__ import annotations

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.steps.formula import in_unknowns, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.castigliano import differentiated, energy_phrase, record_energy
from stepsolver.subjects.structures.deflection.integrands import record_cuts
from stepsolver.subjects.structures.deflection.load_cases import LoadCase
from stepsolver.subjects.structures.deflection.work import VirtualWork
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.deflection.work_sum import Sums, WorkStep, common_stiffness, record_sum
from stepsolver.subjects.structures.indeterminate.release import record_primary
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, compatibility
from stepsolver.working.conditions import Condition, solve_together


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Write the internal forces in terms of the redundants Xᵢ, and solve ∂U/∂Xᵢ = 0 for them."""
    unknowns = primary.unknowns(rec)
    symbols = [unknown.symbol for unknown in unknowns.values()]
    structure = primary.structure
    rule, sums = WorkRule(rec, structure, derivatives=True, redundants=True), Sums(rec, structure)
    record_primary(rec, primary)
    rec.step("method", Phrase("castigliano.least_work", energy=energy_phrase(structure)), [equation(rule)])
    case = LoadCase(rec, structure, primary.in_symbols(rec))
    page = rec if case.needs_reactions([], structure.beams) else rec.in_full()
    case.record_equilibrium(page, Phrase("indeterminate.in_terms", count=len(symbols)))
    state = case.state
    rates = [differentiated(state, symbol) for symbol in symbols]
    record_cuts(rec, [state, *rates], symbols)
    record_energy(rec, state)
    works = [sums.of(rec, VirtualWork(state, rate, state, x)) for rate, x in zip(rates, symbols, strict=True)]
    stiffness = common_stiffness(works)
    factor = stiffness.formula.value if stiffness else ONE
    sums.prepare(rec, structure, works)
    conditions: list[Condition] = []
    for (each, unknown), work in zip(unknowns.items(), works, strict=True):
        label = Phrase("castigliano.derivative", name=unknown.symbol)
        phrase = Phrase("castigliano.differentiate", name=unknown.symbol, bars=not structure.beams)
        sums.tabulate(rec, "strain_energy", [work])
        record_sum(
            rec, work, WorkStep("strain_energy", phrase, label, unknowns=symbols, keeps_stiffness=bool(stiffness))
        )
        rule.gave(work.value, state, work.work.virtual)
        lead, left = Phrase("label.vanishes", label=label), in_unknowns(work.value * factor, symbols)
        reason = compatibility(each)
        if stiffness and not conditions:
            reason = Phrase("indeterminate.cancels", reason=reason, stiffness=stiffness.formula)
        conditions.append(Condition("compatibility", reason, lead, left, num(0)))
    values = solve_together(rec, conditions, {unknown.symbol: unknown.as_redundant for unknown in unknowns.values()})
    return {each: values[unknown.symbol] for each, unknown in unknowns.items()}
