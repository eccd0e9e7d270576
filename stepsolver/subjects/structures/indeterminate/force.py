"""The force method: a load state, a unit state for each redundant, and the canonical equations.

Σⱼ δᵢⱼ·Xⱼ + δᵢ₀ = 0      (the canonical equations, one for each redundant Xᵢ)
δᵢⱼ = δⱼᵢ = Σ ∫ Mᵢ·Mⱼ/EI ds + ...      (the flexibility coefficients, equal by Maxwell's reciprocal theorem)
"""

from __future__ import annotations

from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Known, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, Summation, letters
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.load_cases import case_panels, record_functions
from stepsolver.subjects.structures.deflection.work import VirtualWork, WorkStep, record_work
from stepsolver.subjects.structures.indeterminate.coefficients import coefficient_name
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, compatibility
from stepsolver.subjects.structures.statics.state import State, load_case
from stepsolver.working.conditions import Condition, solve_together
from stepsolver.working.labels import named

_MOST_SHOWN = 5  # unit states whose equilibrium and pictures are printed


def _record_states(rec: Recorder, primary: Primary, symbols: dict[Constraint, sp.Symbol]) -> list[State]:
    """The primary structure under the loads (state 0), then under each Xᵢ = 1 alone."""
    structure = primary.structure
    phrase = Phrase("force.load_state", loaded=bool(structure.loads))
    loaded = load_case(rec.scoped(), structure, primary.given(), "0", phrase)
    if structure.loads:
        rec.figure(Figure(case_panels(rec, loaded, primary.drawn), Phrase("force.load_caption")))
    states, bare = [loaded], replace(structure, loads=(), strains=())
    for number, (constraint, symbol) in enumerate(symbols.items(), 1):
        unit = primary.given({constraint: ONE})
        if number <= _MOST_SHOWN:
            state = load_case(rec.scoped(), bare, unit, str(number), Phrase("force.unit_state", x=symbol))
            rec.figure(Figure(case_panels(rec, state, primary.drawn), Phrase("force.unit_caption", x=symbol)))
        else:
            state = load_case(rec.scoped(), bare, unit, str(number), None)
        states.append(state)
    return states


def _flexibilities(rec: Recorder, states: list[State], dimensions: list[Dimension]) -> dict[tuple[int, int], Known]:
    """δᵢⱼ = Σ ∫ Mᵢ·Mⱼ/EI ds + ... for j ≥ i, and the load terms δᵢ₀. `dimensions` are those of the redundants."""
    coefficients = {}
    for row in range(1, len(states)):
        for column in (*range(row, len(states)), 0):
            name = coefficient_name(rec, "delta", row, column, len(states))
            dimension = None if column else Dimension(0, 1 - dimensions[row - 1].length)
            phrase = Phrase(
                "force.coefficient", row=row, column=column, x=rec.names("X", row), other=rec.names("X", column)
            )
            work = VirtualWork(states[column], states[row], written_like=states[0])
            value = record_work(rec, work, WorkStep("flexibility", phrase, name, dimension, skip_zero=True))
            coefficients[row, column] = coefficients[column, row] = Known(name, value)
    return coefficients


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Set up the canonical equations Σⱼ δᵢⱼ·Xⱼ + δᵢ₀ = 0, and solve them for the redundants."""
    unknowns = primary.unknowns(rec)
    symbols = {each: rec.names("X", number) for number, each in enumerate(unknowns, 1)}
    pairs = [Phrase("force.stands_for", x=symbols[each], name=unknown.symbol) for each, unknown in unknowns.items()]
    flexibility, redundant, gap = letters("delta_ij X_j delta_i0")
    canonical = Rule(Summation(times(flexibility, redundant), "states", index="j") + gap, 0)
    rec.step("method", Phrase("force.principle", pairs=pairs), [equation(canonical)])

    states = _record_states(rec, primary, symbols)
    record_functions(rec, states, Phrase("force.functions"))
    coefficients = _flexibilities(rec, states, [unknown.dimension for unknown in unknowns.values()])

    conditions = []
    for row, each in enumerate(unknowns, 1):
        pairs_in_row = [(coefficients[row, column], symbol) for column, symbol in enumerate(symbols.values(), 1)]
        present = [(delta, symbol) for delta, symbol in pairs_in_row if delta.value]
        terms = [times(delta, symbol) for delta, symbol in present]
        load_term = coefficients[row, 0]
        if load_term.value:
            terms.append(load_term)
        entries = [{flexibility: delta.value, redundant: exact(symbol)} for delta, symbol in present]
        canonical.serves({gap: load_term.value}, states=entries)
        conditions.append(Condition("compatibility", compatibility(each), None, add(terms), num(0)))
    sought = {symbols[each]: unknown.as_redundant for each, unknown in unknowns.items()}
    values = solve_together(rec, conditions, sought)
    lines = [
        equation(named(unknown.symbol), symbols[each], values[symbols[each]], dimension=unknown.dimension, link="and")
        for each, unknown in unknowns.items()
    ]
    rec.step("redundant", Phrase("force.result"), lines)
    return {each: values[symbol] for each, symbol in symbols.items()}
