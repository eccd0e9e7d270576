"""The ordinates of a load case's moment diagram, each as force times arm from one side of its point."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import sympy as sp

from stepsolver.algebra.exact import ONE
from stepsolver.model.geometry import End, Point
from stepsolver.model.units import MOMENT
from stepsolver.steps.formula import Captioned, Explicit, Formula, Known, Negative, Number, Sum, Term, add, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, worked
from stepsolver.subjects.structures.deflection.work import force_name
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.equilibrium import Contribution, moment_sum
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.state import State

_MOST_SIDE_BY_SIDE = 2  # terms in an ordinate that shares its row


def with_unit_forces(formula: Formula, skeleton: Skeleton) -> Formula:
    """The moment of a unit force is written 1·3, not as its bare arm."""

    def change(node: Formula) -> Formula | None:
        if not isinstance(node, Term) or not isinstance(source := node.source, Contribution):
            return None
        content = node.parts[0]
        arm = content.parts[0] if isinstance(content, Negative) else content
        is_moment = source.pivot is not None and source.action.axis != "turn"
        if is_moment and isinstance(arm, Number) and skeleton.size(source.action).value.rational in (1, -1):
            return Term(times(Explicit(ONE), content), source)
        return node

    return formula.rewritten(change)


def self_contained(formula: Formula, skeleton: Skeleton) -> Formula:
    """With plain values for the resultants and angles that only the unprinted working has named."""
    unknowns = {unknown.symbol for unknown in skeleton.unknowns}

    def change(node: Formula) -> Formula | None:
        if isinstance(node, Captioned) or (isinstance(node, Known) and node.name not in unknowns):
            return Number(node.value)
        return None

    return formula.rewritten(change)


def forces_in(formulas: Iterable[Formula]) -> set[sp.Symbol]:
    """The reactions and inner forces that stand in them by value."""
    symbols = set()
    for node in (node for formula in formulas for node in formula.walk()):
        if isinstance(node, Known):
            symbols.add(node.name)
        source = node.source if isinstance(node, Term) else None
        if isinstance(source, Contribution) and isinstance(source.action.source, Unknown):
            symbols.add(source.action.source.symbol)
    return symbols


def takes_reactions(formulas: Iterable[Formula], skeleton: Skeleton) -> bool:
    """Whether a force that equilibrium has to give stands in one of them."""
    taken = forces_in(formulas)
    return any(unknown.symbol in taken for unknown in skeleton.unknowns if unknown not in skeleton.given)


def _terms(formula: Formula) -> tuple[Formula, ...]:
    return formula.parts if isinstance(formula, Sum) else (formula,)


def _moment_at(skeleton: Skeleton, end: End) -> Formula:
    """From a side that is free of reactions if there is one, or else from the side with fewer forces."""
    sides = []
    for start, sign in ((end.point, end.sign), (end.interval, -end.sign)):
        body = skeleton.body(*skeleton.reach(start, end))
        clockwise = moment_sum(skeleton, skeleton.resolver.expanded(body.items), end.point.at)
        clockwise = self_contained(with_unit_forces(clockwise, skeleton), skeleton)
        sides.append(clockwise if sign > 0 else add(-term for term in _terms(clockwise)))
    return min(sides, key=lambda side: (takes_reactions([side], skeleton), len(_terms(side))))


def distinct_ends(states: Iterable[State], point: Point) -> list[End]:
    """The beam ends at a point; just one, where the moment passes through the point unchanged in every state."""
    states = list(states)
    ends = states[0].structure.beam_ends(point)
    if len(ends) == 2 and all(state.at(ends[0], "M") == state.at(ends[1], "M") for state in states):
        return ends[:1]
    return ends


def ordinate_lines(rec: Recorder, state: State, points: Iterable[Point]) -> Iterator[Equation]:
    """All but a released moment itself, and a zero at the outer end of a member."""
    skeleton, name = state.skeleton, force_name(rec, "M", state)
    short_before = False
    for point in points:
        everyone = state.structure.beam_ends(point)
        if not any(state.forces[end.interval].M for end in everyone):
            continue
        ends = distinct_ends([state], point)
        for end in ends:
            alike = everyone if len(ends) == 1 else [end]
            acted_on = any(each in skeleton.hinged or each in skeleton.cuts for each in alike)
            value = state.at(end, "M")
            if acted_on or not (value or (everyone[1:] and state.forces[end.interval].M)):
                continue
            formula = _moment_at(skeleton, end)
            short = len(_terms(formula)) <= _MOST_SIDE_BY_SIDE
            yield worked(
                Phrase("label.on_run", name=name, point=point).standing_for(value),
                formula,
                dimension=skeleton.shown_dimension(MOMENT),
                note=Phrase("work.on", interval=end.interval) if ends[1:] else None,
                link="and" if short and short_before else "row",
            )
            short_before = short
