"""Virtual work of one state of forces on the strains of another, member by member.

The unit-load method, Castigliano's theorem, the force method and the kinematic check all come down to this sum.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import integral
from stepsolver.algebra.exact import ZERO, Exact, total
from stepsolver.model.geometry import Interval, S
from stepsolver.model.units import LENGTH, Dimension
from stepsolver.steps.formula import (
    Captioned,
    Formula,
    Integral,
    Term,
    add,
    in_powers,
    in_unknowns,
    is_nought,
    num,
    times,
)
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Cell, Equation, Table, equation
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Arrow
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.free_bodies import free_body
from stepsolver.subjects.structures.statics.results import diagram
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working import labels
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed

_LONGEST_SUM = 8
_STIFFNESS = {"M": "bending", "N": "axial", "Q": "shear"}


class Case(NamedTuple):
    """One displacement to find, in a solved state with its redundants."""

    state: State
    redundants: Mapping[Constraint, Exact]
    target: Target


Finder = Callable[[Recorder, Case], Exact]


def written(function: Exact, coordinate: Coordinate, structure: Structure) -> Formula:
    """A function of S in the interval's own coordinate."""
    shifted = structure.line_loads[coordinate.interval] or len(structure.intervals) > _LONGEST_SUM
    return in_powers(coordinate.from_local(function), coordinate.symbol, coordinate.bounds[0] if shifted else ZERO)


def straining(structure: Structure, interval: Interval) -> list[str]:
    """The internal forces whose strain counts on this interval."""
    return [
        q for q in ("N" if interval.bar else "MNQ") if getattr(structure.rigidity[interval], _STIFFNESS[q]) is not None
    ]


def stiffness_of(structure: Structure, interval: Interval, quantity: str) -> Exact:
    stiffness: Exact = getattr(structure.rigidity[interval], _STIFFNESS[quantity])
    return stiffness


def over(coordinate: Coordinate, integrand: Formula) -> Formula:
    """The integral along the member."""
    if is_nought(integrand):
        return integrand
    return Integral(times(integrand, coordinate.stretch), coordinate.symbol, *coordinate.bounds)


def _unit_arrow(load: Force | Couple) -> Arrow:
    if isinstance(load, Force):
        return Arrow(load.point.at, load.direction, num(load.size))
    return Arrow(
        load.point.at, None, num(load.size), load.turn, face=load.member.away_from(load.point) if load.member else None
    )


def case_panels(rec: Recorder, state: State, drawn: Structure) -> list[Panel]:
    """A load case with its reactions, and the diagram that goes into the integrals."""
    skeleton, quantity = state.skeleton, "M" if any(forces.M for forces in state.forces.values()) else "N"
    released = {unknown for unknown in skeleton.given if unknown.inner}
    given = [
        a
        for actions in (*skeleton.at_end.values(), *skeleton.at_point.values())
        for a in actions
        if a.source in released
    ]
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


def record_functions(rec: Recorder, states: Sequence[State], phrase: Phrase, rates: Sequence[sp.Symbol] = ()) -> None:
    """The internal forces of some states side by side. With `rates`, all but the first are its derivatives."""
    first, structure = states[0], states[0].structure
    rows: list[list[Cell]] = []
    heads = [name_of(rec, "M", above=state.skeleton.mark) for state in states]
    wide, lines, claims = len(states) > 4, list[Equation](), list[Assertion]()
    for interval in structure.beams:
        coordinate = first.coordinates[interval]
        heated = ["N"] if structure.imposed_strain(interval) else []
        for quantity in dict.fromkeys([*straining(structure, interval), *heated]):
            functions = [written(getattr(state.forces[interval], quantity), coordinate, structure) for state in states]
            if quantity != "M" and all(map(is_nought, functions)):
                continue
            sources = [coordinate.from_local(getattr(state.forces[interval], quantity)) for state in states]
            claims += [Assertion(function.value, source) for function, source in zip(functions, sources, strict=True)]
            lead = Phrase("work.lead", interval=interval, range=coordinate.range(), origin=coordinate.origin)
            rows.append(
                [Phrase("work.row", interval=interval, name=None if quantity == "M" else name_of(rec, quantity))]
            )
            rows[-1] += [Phrase("work.range", range=coordinate.range(), origin=coordinate.origin), *functions]
            shown = [(n, f) for n, f in enumerate(functions) if not is_nought(f)]
            for place, (number, function) in enumerate(shown):
                name = name_of(rec, quantity, above=states[number].skeleton.mark)
                label = _column(name, rates[number - 1] if rates and number else None)
                lines.append(
                    equation(
                        label.standing_for(sources[number]),
                        function,
                        lead=None if place else lead,
                        link="and" if place else "row",
                    )
                )
    columns = [_column(head, rates[number - 1] if rates and number else None) for number, head in enumerate(heads)]
    if rows and wide:
        rec.step("internal_force", phrase, lines)
    elif rows:
        rec.step(
            "internal_force",
            phrase.claiming(*claims),
            table=Table([Phrase("work.interval"), Phrase("work.coordinate"), *columns], rows),
        )


def _column(name: sp.Symbol, variable: sp.Symbol | None) -> Phrase:
    return labels.named(name) if variable is None else Phrase("label.partial", name=name, x=variable)


def _beam_terms(real: State, virtual: State, frame: State, interval: Interval) -> Iterator[Formula]:
    structure, coordinate = real.structure, frame.coordinates[interval]

    def of(state: State, quantity: str) -> Formula:
        return written(getattr(state.forces[interval], quantity), coordinate, frame.structure)

    for quantity in straining(structure, interval):
        if getattr(virtual.forces[interval], quantity) and getattr(real.forces[interval], quantity):
            product = (
                of(real, quantity) ** 2
                if real is virtual
                else times(Term(of(real, quantity), None), Term(of(virtual, quantity), None))
            )
            yield over(coordinate, product / coordinate.from_local(stiffness_of(structure, interval, quantity)))
    for quantity, strain in (("M", structure.imposed_curvature(interval)), ("N", structure.imposed_strain(interval))):
        if strain:
            yield times(strain, over(coordinate, of(virtual, quantity)))


def mean_stiffness(structure: Structure, bar: Interval) -> Exact:
    """A bar's EA; if it tapers, that of a uniform bar which stretches as much."""
    stiffness = stiffness_of(structure, bar, "N")
    return bar.length / integral(1 / stiffness, S, ZERO, bar.length) if S in stiffness.symbols else stiffness


def _bar_table(rec: Recorder, real: State, virtual: State, rate: sp.Symbol | None) -> tuple[Table, Exact] | None:
    structure, rows, works = real.structure, list[list[Cell]](), []
    strained = any(structure.imposed_strain(bar) for bar in structure.bars)
    for bar in structure.bars:
        force, unit, stiffness = real.forces[bar].N, virtual.forces[bar].N, mean_stiffness(structure, bar)
        free = structure.imposed_strain(bar) * bar.length
        works.append(unit * (force * bar.length / stiffness + free))
        cells = [bar.length, stiffness, force, unit, *([free] if strained else [])]
        rows.append([Phrase("label.interval", interval=bar), *map(num, cells), num(works[-1])])
    if not any(works):
        return None
    if any(S in stiffness_of(structure, bar, "N").symbols for bar in structure.bars):
        rec.remark("work.tapered")
    columns = _bar_columns(rec, real, virtual, rate, strained)
    header: list[Cell] = [Phrase("truss.bar"), Phrase("label.heading", name=columns[0], dimension=LENGTH), *columns[1:]]
    footer = [Phrase("work.sum"), *[None] * (len(header) - 2), num(total(works))]
    return Table(header, rows, footer, [None, *columns]), total(works)


def _bar_columns(rec: Recorder, real: State, virtual: State, rate: sp.Symbol | None, strained: bool) -> list[Formula]:
    """l, EA, both forces, any free stretch, and the term that they make."""
    name = name_of(rec, "N", above=real.skeleton.mark)
    length, force, free = letter(rec.names("l").name), letter(name.name), letter("Deltal_0")
    stiffness = letter("EA", Phrase("work.axial_stiffness"))
    unit = letter("N", _column(name if rate else name_of(rec, "N", above=virtual.skeleton.mark), rate))
    stretch = times(force, length) / stiffness
    if strained:
        return [length, stiffness, force, unit, free, times(unit, stretch + free)]
    return [length, stiffness, force, unit, times(unit, stretch)]


def record_work(
    rec: Recorder,
    kind: str,
    phrase: Phrase | None,
    label: sp.Symbol | Phrase,
    real: State,
    virtual: State,
    frame: State,
    dimension: Dimension | None,
    *,
    sense: str | None = None,
    check: str | None = None,
    rate: sp.Symbol | None = None,
    unknowns: Sequence[sp.Symbol] = (),
    skip_zero: bool = False,
) -> Exact:
    """Record and return the sum. `frame` lends its coordinates; `virtual` is a derivative by `rate`."""
    structure = real.structure
    parts: list[tuple[Phrase, Formula]] = []
    for interval in structure.beams:
        terms = [term for term in _beam_terms(real, virtual, frame, interval) if not is_nought(term)]
        parts += [(Phrase("label.on_interval", interval=interval), term) for term in terms]
    moving = real.skeleton.mark in ("", "0")
    for restraint in structure.restraints:
        if (restraint.stiffness or restraint.movement) and (
            unit := signed(virtual.reactions[restraint], rec.given)
        ).value:
            spring = times(real.reactions[restraint], unit) / restraint.stiffness if restraint.stiffness else num(0)
            movement = -times(unit, signed(restraint.movement, rec.given)) if moving else num(0)
            at = {"point": restraint.point}
            parts += [(Phrase("work.spring", **at), spring), (Phrase("work.support", **at), movement)]
    parts = [(lead, formula) for lead, formula in parts if not is_nought(formula)]
    bars = _bar_table(rec, real, virtual, rate)
    values = [formula.value for _, formula in parts] + ([bars[1]] if bars else [])
    value = total(values)
    if isinstance(label, sp.Symbol):
        rec.let(label, value)
    if not values and skip_zero:
        return value
    result = num(0) if check else in_unknowns(value, unknowns)
    options = {"dimension": dimension, "sense": sense, "check": check}
    if bars:
        rec.step(kind, phrase, table=bars[0])
        phrase = None
    if len(values) == 1 and parts:
        rec.step(kind, phrase, [equation(label, parts[0][1], result, **options)])
        return value
    lines = [equation(formula, in_unknowns(formula.value, unknowns), lead=lead) for lead, formula in parts]
    summed = add(in_unknowns(each, unknowns) for each in values)
    if len(values) > _LONGEST_SUM:
        summed = Captioned(Phrase("work.all_terms"), summed)
    rec.step(kind, phrase, [*lines, equation(label, summed, result, **options)])
    return value
