"""The statics of a truss in the order of the handout: reactions, bar forces, and their table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Method
from stepsolver.model.geometry import Interval
from stepsolver.model.problem import Problem
from stepsolver.model.units import FORCE
from stepsolver.steps.formula import Known
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Table
from stepsolver.subjects.structures.answers import has_stresses, wants_displacements
from stepsolver.subjects.structures.methods import BAR_FORCES
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.question import asks_for_statics
from stepsolver.subjects.structures.statics import results, trusses
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.equilibrium import Equilibrium
from stepsolver.subjects.structures.statics.free_bodies import whole_free_body
from stepsolver.subjects.structures.statics.state import State, collect, skeleton_of
from stepsolver.subjects.structures.statics.truss_geometry import record_slopes, slopes_of
from stepsolver.subjects.structures.topics import BARS_SUPERPOSED, FREE_BODY, REACTIONS_FOUND, diagram_of, functions_of
from stepsolver.working.agreement import record_agreement
from stepsolver.working.labels import name_of

_LONGEST_COLUMN = 5


def solve_truss(
    rec: Recorder, structure: Structure, redundants: Mapping[Constraint, Exact], methods: Sequence[Method]
) -> State:
    """The reactions of a truss, then its bar forces by each method, each starting afresh from the reactions."""
    rec.heading("statics.reactions", bars=False)
    skeleton, _ = skeleton_of(rec, structure, redundants)
    solver = Equilibrium(skeleton)
    reactions = [unknown.symbol for unknown in solver.pending if not unknown.inner]
    if redundants:
        rec.checking(*reactions).remark("statics.redundants_known", count=len(redundants))
    if not rec.has(FREE_BODY):
        rec.if_needed(*reactions).postpone(lambda later: later.figure(whole_free_body(skeleton)))
    solver.rec = rec.if_needed(REACTIONS_FOUND)
    trusses.solve_reactions(solver)
    reactions_known = all(unknown.inner for unknown in solver.pending)
    solver.rec = rec.checking(*reactions)
    if reactions_known:
        solver.record_check()
    else:
        solver.rec.remark("truss.reactions_later")
    pending, values, findings = dict(solver.pending), dict(skeleton.values), []
    asked, every_bar = _asked_bars(rec.problem, structure), _needs_every_bar(rec.problem, structure)
    for method in methods:
        own = rec.scoped(method.name)
        if rec.has(BARS_SUPERPOSED) and reactions_known and method not in rec.problem.methods:
            own = own.in_full()
        solver.pending, skeleton.values, solver.rec = dict(pending), dict(values), own
        solver.used = [balance for balance in solver.used if balance.body.whole]
        own.heading("truss.heading", method=Phrase(f"method.{method.name}"))
        if not trusses.has_slopes(own):
            lengths = wants_displacements(rec.problem)
            record_slopes(own, slopes_of(skeleton).values(), lengths, optional=not lengths)
        # Where all the joints are solved anyway, a short cut to some bars would only break their order.
        method.jobs[BAR_FORCES](solver, [] if every_bar and method.fallback else asked)
        if not reactions_known:
            solver.rec = own.checking(*reactions)
            solver.record_check()
        compared = [unknown for unknown in pending if every_bar or unknown.constraint in asked]
        findings.append({unknown.symbol: skeleton.values[unknown] for unknown in compared})
    if findings[0]:
        record_agreement(rec, methods, findings)
    state, overview = collect(skeleton, {}), [*functions_of("N", structure.bars), diagram_of("N")]
    if len(asked) == len(structure.bars):
        rec.want(*overview)
    rec.heading("truss.forces")
    own.purpose = rec.purpose
    own.checking(*overview).postpone(lambda later: record_bar_forces(later, state))
    results.file_answers(rec.checking(*overview, REACTIONS_FOUND), state, {})
    return state


def _asked_bars(problem: Problem, structure: Structure) -> list[Interval]:
    if asks_for_statics(problem):
        return []
    by_ends = {frozenset(point.name for point in bar.ends): bar for bar in structure.bars}
    asked = (frozenset(key.places) for key in problem.find if key.quantity == "N")
    return list(dict.fromkeys(by_ends[ends] for ends in asked if ends in by_ends))


def _needs_every_bar(problem: Problem, structure: Structure) -> bool:
    if asks_for_statics(problem) or wants_displacements(problem) or has_stresses(problem, structure):
        return True
    extreme = any(key.quantity == "N" and key.extreme for key in problem.find)
    return extreme or bool(problem.allowable) or len(_asked_bars(problem, structure)) == len(structure.bars)


def record_bar_forces(rec: Recorder, state: State) -> None:
    """The table of bar forces, in two halves side by side if it is long, and their diagram."""
    rec.method = None
    forces = {bar: state.forces[bar].N for bar in state.structure.bars}
    header = [
        Phrase("truss.bar"),
        Phrase("label.heading", name=name_of(rec, "N"), dimension=FORCE),
        Phrase("truss.state"),
    ]
    rows: list[list[Cell]] = [
        [
            Phrase("label.interval", interval=bar),
            Known(state.skeleton.of_constraint[bar].symbol, force),
            Phrase("truss.sense", sign=rec.given.sign(force)),
        ]
        for bar, force in forces.items()
    ]
    if len(rows) > _LONGEST_COLUMN and all(force.term_count <= 1 or not force.symbols for force in forces.values()):
        half = (len(rows) + 1) // 2
        rows.append([None] * len(header))
        header, rows = header * 2, [left + right for left, right in zip(rows[:half], rows[half:], strict=False)]
    idle = not all(state.forces[bar].N for bar in state.structure.bars)
    figure = Figure([results.diagram(rec, state, "N")], Phrase("truss.forces_caption", idle=idle), sums_up=True)
    rec.in_full().step("diagram", None, table=Table(header, rows))  # the box of answers lists them too
    rec.step("diagram", None, figure=figure)
