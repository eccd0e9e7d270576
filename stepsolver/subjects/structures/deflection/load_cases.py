"""How the load cases of the energy methods are shown: their sketches, and their internal forces side by side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.steps.formula import (
    Formula,
    is_nought,
    num,
)
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Equation, Table, equation
from stepsolver.subjects.structures.deflection.work import force_label, straining, written
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Arrow
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.free_bodies import free_body
from stepsolver.subjects.structures.statics.results import diagram
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working import labels
from stepsolver.working.labels import name_of

_MOST_COLUMNS = 4  # states that fit side by side in a table


def _unit_arrow(load: Force | Couple) -> Arrow:
    if isinstance(load, Force):
        return Arrow(load.point.at, load.direction, num(load.size))
    if load.member:
        return Arrow(load.point.at, None, num(load.size), load.turn, face=load.member.away_from(load.point))
    return Arrow(load.point.at, None, num(load.size), load.turn, face=None)


def case_panels(rec: Recorder, state: State, drawn: Structure) -> list[Panel]:
    """A load case with its reactions, and the diagram that goes into the integrals."""
    skeleton = state.skeleton
    quantity = "M" if any(forces.M for forces in state.forces.values()) else "N"
    released = {unknown for unknown in skeleton.given if unknown.inner}
    groups = (*skeleton.at_end.values(), *skeleton.at_point.values())
    given = [action for actions in groups for action in actions if action.source in released]
    body = replace(skeleton.whole, items=(*skeleton.whole.items, *given))
    kept = [
        interval
        for interval in drawn.intervals
        if not (interval.bar and skeleton.of_constraint[interval] in skeleton.given)
    ]
    sketch = replace(free_body(skeleton, [body], by_value=True), structure=drawn, intervals=kept, joints=drawn.points)
    if skeleton.mark == "bar":  # a virtual load has no unit
        units = [_unit_arrow(load) for load in sketch.loads if not isinstance(load, LineLoad)]
        sketch = replace(sketch, loads=(), arrows=[*units, *sketch.arrows])
    return [sketch, diagram(rec, state, quantity, labels.named(name_of(rec, quantity, above=skeleton.mark)))]


class _Functions(NamedTuple):
    """One internal force on one interval, in each state: as it is printed, and as statics found it."""

    coordinate: Coordinate
    quantity: str
    printed: list[Formula]
    found: list[Exact]


def _functions(states: Sequence[State]) -> Iterator[_Functions]:
    """M on each beam, and N or Q where it does work."""
    structure = states[0].structure
    for interval in structure.beams:
        coordinate = states[0].coordinates[interval]
        quantities = straining(structure, interval)
        if structure.imposed_strain(interval) and "N" not in quantities:
            quantities.append("N")
        for quantity in quantities:
            forces = [getattr(state.forces[interval], quantity) for state in states]
            printed = [written(force, coordinate, structure) for force in forces]
            if quantity == "M" or not all(map(is_nought, printed)):
                yield _Functions(coordinate, quantity, printed, [coordinate.from_local(force) for force in forces])


def _as_row(rec: Recorder, functions: _Functions) -> list[Cell]:
    coordinate = functions.coordinate
    name = None if functions.quantity == "M" else name_of(rec, functions.quantity)
    return [
        Phrase("work.row", interval=coordinate.interval, name=name),
        Phrase("work.range", range=coordinate.range(), origin=coordinate.origin),
        *functions.printed,
    ]


def _as_lines(functions: _Functions, names: Sequence[Phrase]) -> list[Equation]:
    coordinate = functions.coordinate
    lead = Phrase("work.lead", interval=coordinate.interval, range=coordinate.range(), origin=coordinate.origin)
    lines: list[Equation] = []
    for name, printed, found in zip(names, functions.printed, functions.found, strict=True):
        if is_nought(printed):
            continue
        if lines:
            lines.append(equation(name.standing_for(found), printed, link="and"))
        else:
            lines.append(equation(name.standing_for(found), printed, lead=lead, link="row"))
    return lines


def record_functions(rec: Recorder, states: Sequence[State], phrase: Phrase, rates: Sequence[sp.Symbol] = ()) -> None:
    """The internal forces of some states side by side. With `rates`, all but the first are its derivatives."""
    variables = dict(enumerate(rates, 1))

    def names(quantity: str) -> list[Phrase]:
        symbols = [name_of(rec, quantity, above=state.skeleton.mark) for state in states]
        return [force_label(symbol, variables.get(number)) for number, symbol in enumerate(symbols)]

    header: list[Cell] = [Phrase("work.interval"), Phrase("work.coordinate"), *names("M")]
    rows, lines, claims = list[list[Cell]](), list[Equation](), list[Assertion]()
    for functions in _functions(states):
        rows.append(_as_row(rec, functions))
        lines += _as_lines(functions, names(functions.quantity))
        for printed, found in zip(functions.printed, functions.found, strict=True):
            claims.append(Assertion(printed.value, found))
    if not rows:
        return
    if len(states) > _MOST_COLUMNS:
        rec.step("internal_force", phrase, lines)
    else:
        rec.step("internal_force", phrase.claiming(*claims), table=Table(header, rows))
