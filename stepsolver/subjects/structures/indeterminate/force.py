"""The force method: a load state, a unit state for each redundant, and the canonical equations.

Σⱼ δᵢⱼ·Xⱼ + δᵢ₀ = 0      (the canonical equations, one for each redundant Xᵢ)
δᵢⱼ = δⱼᵢ = Σ ∫ Mᵢ·Mⱼ/EI ds + ...      (the flexibility coefficients, equal by Maxwell's reciprocal theorem)
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Formula, Known, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, Summation, letters
from stepsolver.steps.step import equation, worked
from stepsolver.subjects.structures.deflection.integrands import record_functions
from stepsolver.subjects.structures.deflection.load_cases import LoadCase, Showing
from stepsolver.subjects.structures.deflection.work import VirtualWork
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.deflection.work_sum import (
    Sums,
    WorkStep,
    WorkSum,
    common_stiffness,
    drawn_quantities,
    integrated_beams,
    parabolas_in,
    record_sum,
)
from stepsolver.subjects.structures.indeterminate.coefficients import coefficient_name
from stepsolver.subjects.structures.indeterminate.release import record_primary
from stepsolver.subjects.structures.indeterminate.superposition import record_superposition, superposed_reactions
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary, compatibility
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.subjects.structures.topics import BARS_SUPERPOSED, STATE_REACTIONS, UNIT_STATE
from stepsolver.working.conditions import Condition, solve_together
from stepsolver.working.labels import named

_MOST_SHOWN = 5  # unit states whose equilibrium and pictures are printed
_MOST_WRITTEN_OUT = 3  # canonical equations in letters, and unit states in the table of superposition
_MOST_IN_ONE_TABLE = 2  # unit states whose products share one table of bars

Index = tuple[int, int]


def redundant_names(rec: Recorder, primary: Primary) -> dict[Constraint, sp.Symbol]:
    """X₁, X₂, ..."""
    return {each: rec.names("X", number) for number, each in enumerate(primary.redundants, 1)}


def _record_canonical(rec: Recorder, symbols: Sequence[sp.Symbol], deltas: Mapping[Index, Known]) -> None:
    """Σⱼ δᵢⱼ·Xⱼ + δᵢ₀ = 0, written out if there are only a few."""
    flexibility, redundant, gap = letters("delta_ij X_j delta_i0")
    canonical = Rule(Summation(times(flexibility, redundant), "states", index="j") + gap, 0)
    lines = []
    for row in range(1, len(symbols) + 1):
        pairs = [(deltas[row, column], symbol) for column, symbol in enumerate(symbols, 1)]
        entries = [{flexibility: delta.value, redundant: exact(symbol)} for delta, symbol in pairs if delta.value]
        canonical.serves({gap: deltas[row, 0].value}, states=entries)
        if len(symbols) <= _MOST_WRITTEN_OUT:
            lines.append(equation(add([*(times(*pair) for pair in pairs), deltas[row, 0]]).named(), 0))
    rec.step("method", Phrase("force.principle", several=len(symbols) > 1), lines or [equation(canonical)])
    if lines:
        rec.in_full().step("method", Phrase("force.in_general"), [equation(canonical)])


def _record_states(
    rec: Recorder, primary: Primary, cases: Sequence[LoadCase], symbols: Sequence[sp.Symbol], works: Sequence[WorkSum]
) -> None:
    """The primary structure under the loads (state 0), then under each Xᵢ = 1 alone."""
    quantities, integrated = drawn_quantities(works), integrated_beams(works)
    loaded, *units = cases
    phrase = Phrase("force.load_state", loaded=bool(primary.structure.loads))
    page = rec.scoped()
    if primary.structure.loads:
        loaded.record(
            page,
            Showing(phrase, None, primary.drawn, parabolas_in(works)),
            quantities,
            integrated,
        )
    else:
        loaded.record_equilibrium(page, phrase)
    for case, symbol in zip(units[:_MOST_SHOWN], symbols, strict=False):
        case.record(rec.scoped(), Showing(Phrase("force.unit_state", x=symbol), None, primary.drawn), quantities)
    if units[_MOST_SHOWN:]:
        rec.remark("force.other_states")
    record_functions(page, [case.state for case in cases], Phrase("force.functions"), integrated, derived=True)


def _record_flexibilities(
    rec: Recorder,
    primary: Primary,
    sums: Sums,
    works: Mapping[Index, WorkSum],
    deltas: Mapping[Index, Known],
) -> None:
    """δᵢⱼ = Σ ∫ Mᵢ·Mⱼ/EI ds + ... for j ≥ i, and the load terms δᵢ₀."""
    structure, count = primary.structure, len(primary.redundants)
    dimensions = [unknown.dimension for unknown in primary.unknowns(rec).values()]
    rule = WorkRule(rec, structure, derivatives=False, redundants=True)
    imposed = bool(structure.strains) or any(restraint.movement for restraint in structure.restraints)
    rec.step("method", Phrase("force.coefficients", several=count > 1, imposed=imposed), [equation(rule)])
    sums.prepare(rec, structure, list(works.values()))
    if count <= _MOST_IN_ONE_TABLE:
        sums.tabulate(rec, "flexibility", list(works.values()))
    opening: Phrase | None = Phrase("force.values")
    for (row, column), work in works.items():
        if not work.terms and count > _MOST_WRITTEN_OUT:
            continue
        if count > _MOST_IN_ONE_TABLE:
            sums.tabulate(rec, "flexibility", [work])
        dimension = None if column else Dimension(0, 1 - dimensions[row - 1].length)
        step = WorkStep(
            "flexibility", opening, deltas[row, column].name, dimension, keeps_stiffness=True, among_others=True
        )
        if column not in (0, row):
            step = replace(step, alias=deltas[column, row].name)
        record_sum(rec, work, step)
        rule.gave(work.value, work.work.real, work.work.virtual)
        opening = None


def _solve(
    rec: Recorder, primary: Primary, works: Mapping[Index, WorkSum], deltas: Mapping[Index, Known]
) -> dict[sp.Symbol, Exact]:
    """The canonical equations in numbers, multiplied through by the stiffness."""
    unknowns, symbols = primary.unknowns(rec), redundant_names(rec, primary)
    reasons = [compatibility(each) for each in unknowns]
    by_name = list(dict.fromkeys(each for work in works.values() for each in work.named_stiffnesses))
    if stiffness := common_stiffness(list(works.values())):
        reasons[0] = Phrase("indeterminate.cancels", reason=reasons[0], stiffness=stiffness.formula)
    elif by_name:
        stiffness = by_name[0]
        reasons[0] = Phrase("force.multiplied", reason=reasons[0], stiffness=stiffness.formula)
        for each in by_name:
            record_stiffness(rec, primary.structure, each.name)

    def coefficient(row: int, column: int) -> Formula:
        if stiffness:
            return (works.get((row, column)) or works[column, row]).multiplied_by(stiffness)
        return deltas[row, column]

    if len(unknowns) == 1:
        (unknown,), (x,) = unknowns.values(), symbols.values()
        rule = -(deltas[1, 0] / deltas[1, 1])
        rec.let(x, rule.value)
        numbers = -(coefficient(1, 0) / coefficient(1, 1))
        line = worked(x, rule.named(), numbers, dimension=unknown.dimension, sense=unknown.sense, defines=x)
        rec.step("compatibility", reasons[0], [line])
        return {x: rule.value}
    conditions = []
    for row, reason in enumerate(reasons, 1):
        columns = [(column, x) for column, x in enumerate(symbols.values(), 1) if deltas[row, column].value]
        terms = [times(coefficient(row, column), x) for column, x in columns]
        if deltas[row, 0].value:
            terms.append(coefficient(row, 0))
        conditions.append(Condition("compatibility", reason, None, add(terms), num(0)))
    return solve_together(rec, conditions, {symbols[each]: unknown.as_redundant for each, unknown in unknowns.items()})


def find_redundants(rec: Recorder, primary: Primary) -> dict[Constraint, Exact]:
    """Set up the canonical equations Σⱼ δᵢⱼ·Xⱼ + δᵢ₀ = 0, solve them for the redundants, and superpose the states."""
    structure, unknowns, symbols = primary.structure, primary.unknowns(rec), redundant_names(rec, primary)
    bare = replace(structure, loads=(), strains=())
    cases = [LoadCase(rec, structure, primary.given(), "0")]
    cases += [LoadCase(rec, bare, primary.given({each: ONE}), str(number)) for number, each in enumerate(symbols, 1)]
    states, sums = [case.state for case in cases], Sums(rec, structure)
    works: dict[Index, WorkSum] = {}
    deltas: dict[Index, Known] = {}
    for row in range(1, len(states)):
        for column in (*range(row, len(states)), 0):
            work = works[row, column] = sums.of(rec, VirtualWork(states[column], states[row], written_like=states[0]))
            for i, j in ((row, column), (column, row)):
                deltas[i, j] = Known(coefficient_name(rec, "delta", i, j, len(states)), work.value)
                rec.let(deltas[i, j].name, work.value)

    record_primary(rec, primary, symbols)
    _record_canonical(rec, list(symbols.values()), deltas)
    _record_states(rec, primary, cases, list(symbols.values()), list(works.values()))
    _record_flexibilities(rec, primary, sums, works, deltas)
    values = _solve(rec, primary, works, deltas)
    redundants = {each: values[symbol] for each, symbol in symbols.items()}
    lines = [
        equation(named(unknown.symbol), symbols[each], redundants[each], dimension=unknown.dimension, link="fit")
        for each, unknown in unknowns.items()
    ]
    rec.step("redundant", None, [replace(lines[0], lead=Phrase("force.result")), *lines[1:]] if lines[1:] else lines)

    def superpose(later: Recorder) -> None:
        final = load_case(later, structure, primary.given(redundants))
        record_superposition(later, states, {symbol: values[symbol] for symbol in symbols.values()}, final)

    rec.promise(UNIT_STATE, states[1])
    if len(symbols) <= _MOST_WRITTEN_OUT:
        rec.postpone(superpose)
        if all(case.shows_reactions for case in cases) and structure.beams and not primary.indeterminacy.axial:
            rec.promise(STATE_REACTIONS, superposed_reactions(states, values))
        if not structure.beams and not primary.indeterminacy.axial:
            rec.promise(BARS_SUPERPOSED)
    return redundants
