"""A continuous beam whose support moments are known: span by span, and then each support from its two spans."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import End
from stepsolver.model.units import FORCE
from stepsolver.steps.formula import termwise
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, worked
from stepsolver.subjects.structures.loads import Couple
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.statics.actions import Action
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.equilibrium import Balance, Equilibrium, balances_of, force_sum
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, free_body
from stepsolver.subjects.structures.statics.gerber import decompose
from stepsolver.subjects.structures.statics.skeleton import Body, Skeleton

_MOST_IN_A_ROW = 3


def span_by_span(rec: Recorder, structure: Structure, redundants: Mapping[Constraint, Exact]) -> Skeleton | None:
    """The beam cut on both sides of each inner support. None unless those are plain, and their moments are given."""
    known = {end: moment for end, moment in redundants.items() if isinstance(end, End)}
    points = {end.point for end in known}
    if not known or not structure.level or structure.hinged or structure.has_axial_force:
        return None
    couples = {load.point for load in structure.loads if isinstance(load, Couple)}
    for point in points:
        support = structure.support_at.get(point)
        if not support or point in couples or any(each.direction is None for each in support.restraints):
            return None
    both = {end: moment for own, moment in known.items() for end in structure.beam_ends(own.point)}
    if len(both) != 2 * len(points) or decompose(structure, redundants) is None:
        return None
    return Skeleton(rec, structure, dict([*redundants.items(), *both.items()]), opened=both)


def are_spans(skeleton: Skeleton) -> bool:
    return skeleton.structure.level and bool(skeleton.opened) and any(not body.intervals for body in skeleton.parts)


def solve_by_spans(solver: Equilibrium) -> None:
    """ΣM = 0 about both ends of each span gives its end forces, and V = V_left + V_right + F a support's reaction."""
    skeleton, rec = solver.skeleton, solver.rec
    spans = [body for body in skeleton.parts if body.intervals]

    solver.names_first = False

    def draw(later: Recorder) -> None:
        # Of many spans, neighbours go into different rows, so that the forces at their common point stay apart.
        apart = len(spans) <= _MOST_IN_A_ROW
        rows = [[span] for span in spans] if apart else [spans[::2], spans[1::2]]
        panels = [replace(_with_moments_by_value(skeleton, row), dimensions=True, apart=apart) for row in rows]
        later.step("remark", Phrase("gerber.spans", apart=True), figure=Figure(panels))

    rec.if_needed(*(unknown.symbol for unknown in solver.pending)).postpone(draw)
    for span in spans:
        balances = [balance for balance in balances_of(span) if balance.axis != "x"]
        solver.solve_singly(balances, introduce=False)
        used = (each.symbol for balance in balances for each in balance.weights if each not in skeleton.given)
        rec.resting_on(*used).step("equilibrium", None, solver.take_lines())
    lines = [_reaction(solver, body) for body in skeleton.parts if not body.intervals]
    rec.step("equilibrium", Phrase("gerber.supports"), lines)
    if solver.solve_singly([Balance(skeleton.whole, "x")], introduce=False):
        first, *rest = solver.take_lines()
        rec.step("equilibrium", None, [replace(first, link="fit"), *rest])
    if solver.pending:
        solver.solve_all(skeleton.parts)


def _with_moments_by_value(skeleton: Skeleton, spans: Sequence[Body]) -> Sketch:
    """The end moments are known, and are drawn in their true senses."""
    items = [item for span in spans for item in span.items]
    known = [item for item in items if isinstance(item, Action) and item.source in skeleton.given]
    sought = [item for item in items if item not in known]
    arrows = [*arrows_of(skeleton, sought), *arrows_of(skeleton, known, by_value=True)]
    return replace(free_body(skeleton, spans), arrows=arrows)


def _reaction(solver: Equilibrium, support: Body) -> Equation:
    (unknown,) = solver.unsolved(Balance(support, "y"))
    others = [item for item in support.items if isinstance(item, Action) and item.source is not unknown]
    carried = termwise(force_sum(solver.skeleton, others, "y"), -1)
    solver.assign(unknown, carried.value)
    symbol = unknown.symbol
    return worked(symbol, carried.named(), carried, dimension=FORCE, sense=unknown.sense, defines=symbol, link="fit")
