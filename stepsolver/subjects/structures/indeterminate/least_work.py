"""Redundants by Castigliano's theorem: the strain energy is least with respect to each.

∂U/∂Xᵢ = Σ ∫ (M/EI)·(∂M/∂Xᵢ) ds + ... = 0      (Menabrea's theorem of least work)
"""

from __future__ import annotations

from stepsolver.algebra.exact import Exact
from stepsolver.steps.formula import in_unknowns, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.structures.deflection.castigliano import differentiated, record_energy
from stepsolver.subjects.structures.deflection.load_cases import record_functions
from stepsolver.subjects.structures.deflection.work import VirtualWork, WorkStep, record_work
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, compatibility
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.working.conditions import Condition, solve_together


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Write the internal forces in terms of the redundants Xᵢ, and solve ∂U/∂Xᵢ = 0 for them."""
    unknowns = primary.unknowns(rec)
    symbols = [unknown.symbol for unknown in unknowns.values()]
    rec.step("method", Phrase("castigliano.least_work"))
    state = load_case(rec, primary.structure, primary.in_symbols(rec), phrase=Phrase("indeterminate.in_terms"))
    rates = [differentiated(state, symbol) for symbol in symbols]
    record_functions(rec, [state, *rates], Phrase("castigliano.functions"), symbols)
    record_energy(rec, state)
    conditions = []
    for (each, unknown), rate in zip(unknowns.items(), rates, strict=True):
        label = Phrase("castigliano.derivative", name=unknown.symbol)
        phrase = Phrase("castigliano.differentiate", name=unknown.symbol)
        work = VirtualWork(state, rate, written_like=state, rate=unknown.symbol)
        value = record_work(rec, work, WorkStep("strain_energy", phrase, label, unknowns=symbols))
        lead = Phrase("label.vanishes", label=label)
        conditions.append(Condition("compatibility", compatibility(each), lead, in_unknowns(value, symbols), num(0)))
    values = solve_together(rec, conditions, {unknown.symbol: unknown.as_redundant for unknown in unknowns.values()})
    return {each: values[unknown.symbol] for each, unknown in unknowns.items()}
