"""Virtual work of one state of forces on the strains of another, member by member.

The unit-load method, Castigliano's theorem, the force method and the kinematic check all come down to this sum.

    δ = Σ ∫ (M·M̄/EI + N·N̄/EA + Q·Q̄/GA) ds + Σ ∫ (κ₀·M̄ + ε₀·N̄) ds + Σ R·R̄/k − Σ R̄·Δ      (the Maxwell-Mohr integral)

Barred forces are virtual. κ₀ and ε₀ are imposed strains, k is a spring's stiffness and Δ a support's movement.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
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
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Cell, Equation, Table, equation
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.coordinates import Coordinate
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


@dataclass(frozen=True)
class VirtualWork:
    """The forces of `virtual` working on the strains of `real`."""

    real: State
    virtual: State
    written_like: State  # lends its coordinates to the integrals
    rate: sp.Symbol | None = None  # Castigliano's F, if the virtual forces are ∂M/∂F, ∂N/∂F, ...


@dataclass(frozen=True)
class WorkStep:
    """How a sum of work is set out: `label` = its terms = the result."""

    kind: str
    phrase: Phrase | None
    label: sp.Symbol | Phrase
    dimension: Dimension | None = None
    sense: str | None = None
    check: str | None = None  # the name of the check, if the sum must vanish
    unknowns: Sequence[sp.Symbol] = ()  # the terms are collected in these
    skip_zero: bool = False  # print nothing if there are no terms


class _WorkTerm(NamedTuple):
    place: Phrase
    formula: Formula


class _BarWork(NamedTuple):
    table: Table
    total: Exact


def written(function: Exact, coordinate: Coordinate, structure: Structure) -> Formula:
    """A function of S in the interval's own coordinate."""
    shifted = structure.line_loads[coordinate.interval] or len(structure.intervals) > _LONGEST_SUM
    origin = coordinate.bounds[0] if shifted else ZERO
    return in_powers(coordinate.from_local(function), coordinate.symbol, origin)


def straining(structure: Structure, interval: Interval) -> list[str]:
    """The internal forces whose strain counts on this interval."""
    quantities = "N" if interval.bar else "MNQ"
    rigidity = structure.rigidity[interval]
    return [quantity for quantity in quantities if getattr(rigidity, _STIFFNESS[quantity]) is not None]


def stiffness_of(structure: Structure, interval: Interval, quantity: str) -> Exact:
    """EI for M, EA for N, GA for Q."""
    stiffness: Exact = getattr(structure.rigidity[interval], _STIFFNESS[quantity])
    return stiffness


def integral_along(coordinate: Coordinate, integrand: Formula) -> Formula:
    """The integral along the member."""
    if is_nought(integrand):
        return integrand
    return Integral(times(integrand, coordinate.stretch), coordinate.symbol, *coordinate.bounds)


def force_label(name: sp.Symbol, variable: sp.Symbol | None) -> Phrase:
    """M, or ∂M/∂F if there is a `variable` F."""
    if variable is None:
        return labels.named(name)
    return Phrase("label.partial", name=name, x=variable)


def _beam_terms(work: VirtualWork, interval: Interval) -> Iterator[Formula]:
    """∫ M·M̄/EI ds and its like for N and Q, then κ₀·∫ M̄ ds and ε₀·∫ N̄ ds."""
    real, virtual = work.real, work.virtual
    structure, coordinate = real.structure, work.written_like.coordinates[interval]

    def force(state: State, quantity: str) -> Formula:
        return written(getattr(state.forces[interval], quantity), coordinate, work.written_like.structure)

    for quantity in straining(structure, interval):
        if getattr(virtual.forces[interval], quantity) and getattr(real.forces[interval], quantity):
            if real is virtual:
                product = force(real, quantity) ** 2
            else:
                product = times(Term(force(real, quantity), None), Term(force(virtual, quantity), None))
            stiffness = coordinate.from_local(stiffness_of(structure, interval, quantity))
            yield integral_along(coordinate, product / stiffness)
    for quantity, strain in (("M", structure.imposed_curvature(interval)), ("N", structure.imposed_strain(interval))):
        if strain:
            yield times(strain, integral_along(coordinate, force(virtual, quantity)))


def _support_terms(rec: Recorder, work: VirtualWork) -> Iterator[_WorkTerm]:
    """R·R̄/k for a spring, and −R̄·Δ for a support that moves."""
    supports_move = work.real.skeleton.mark in ("", "0")  # they stay put in the force method's unit states
    for restraint in work.real.structure.restraints:
        if not (restraint.stiffness or restraint.movement):
            continue
        virtual_reaction = signed(work.virtual.reactions[restraint], rec.given)
        if not virtual_reaction.value:
            continue
        if restraint.stiffness:
            spring = times(work.real.reactions[restraint], virtual_reaction) / restraint.stiffness
            yield _WorkTerm(Phrase("work.spring", point=restraint.point), spring)
        if supports_move:
            movement = -times(virtual_reaction, signed(restraint.movement, rec.given))
            yield _WorkTerm(Phrase("work.support", point=restraint.point), movement)


def _terms(rec: Recorder, work: VirtualWork) -> list[_WorkTerm]:
    """The work on beams and supports, without the terms that vanish."""
    terms = [
        _WorkTerm(Phrase("label.on_interval", interval=interval), formula)
        for interval in work.real.structure.beams
        for formula in _beam_terms(work, interval)
    ]
    terms += _support_terms(rec, work)
    return [term for term in terms if not is_nought(term.formula)]


def mean_stiffness(structure: Structure, bar: Interval) -> Exact:
    """A bar's EA; if it tapers, that of a uniform bar which stretches as much: l / ∫ ds/EA."""
    stiffness = stiffness_of(structure, bar, "N")
    if S not in stiffness.symbols:
        return stiffness
    return bar.length / integral(1 / stiffness, S, ZERO, bar.length)


def _bar_work(rec: Recorder, work: VirtualWork) -> _BarWork | None:
    """Σ N̄·(N·l/EA + Δl₀), bar by bar. None if no bar does work."""
    real, virtual = work.real, work.virtual
    structure, rows, works = real.structure, list[list[Cell]](), []
    strained = any(structure.imposed_strain(bar) for bar in structure.bars)
    for bar in structure.bars:
        force, unit, stiffness = real.forces[bar].N, virtual.forces[bar].N, mean_stiffness(structure, bar)
        free = structure.imposed_strain(bar) * bar.length
        works.append(unit * (force * bar.length / stiffness + free))
        cells = [bar.length, stiffness, force, unit, works[-1]]
        if strained:
            cells.insert(-1, free)
        rows.append([Phrase("label.interval", interval=bar), *map(num, cells)])
    if not any(works):
        return None
    if any(S in stiffness_of(structure, bar, "N").symbols for bar in structure.bars):
        rec.remark("work.tapered")
    columns = _bar_columns(rec, work, strained)
    header: list[Cell] = [Phrase("truss.bar"), Phrase("label.heading", name=columns[0], dimension=LENGTH), *columns[1:]]
    footer = [Phrase("work.sum"), *[None] * (len(header) - 2), num(total(works))]
    return _BarWork(Table(header, rows, footer, [None, *columns]), total(works))


def _bar_columns(rec: Recorder, work: VirtualWork, strained: bool) -> list[Formula]:
    """l, EA, both forces, any free stretch, and the term that they make."""
    name = name_of(rec, "N", above=work.real.skeleton.mark)
    length, force, free = letter(rec.names("l").name), letter(name.name), letter("Deltal_0")
    stiffness = letter("EA", Phrase("work.axial_stiffness"))
    if work.rate:
        unit = letter("N", force_label(name, work.rate))
    else:
        unit = letter("N", labels.named(name_of(rec, "N", above=work.virtual.skeleton.mark)))
    stretch = times(force, length) / stiffness
    if strained:
        return [length, stiffness, force, unit, free, times(unit, stretch + free)]
    return [length, stiffness, force, unit, times(unit, stretch)]


def record_work(rec: Recorder, work: VirtualWork, step: WorkStep) -> Exact:
    """Record and return the Maxwell-Mohr sum: a table for the bars, a line for each other term, and the total."""
    terms, bars = _terms(rec, work), _bar_work(rec, work)
    values = [term.formula.value for term in terms]
    if bars:
        values.append(bars.total)
    value = total(values)
    if isinstance(step.label, sp.Symbol):
        rec.let(step.label, value)
    if not values and step.skip_zero:
        return value
    phrase = step.phrase
    if bars:
        rec.step(step.kind, phrase, table=bars.table)
        phrase = None
    rec.step(step.kind, phrase, _summed(step, terms, values, value))
    return value


def _summed(step: WorkStep, terms: Sequence[_WorkTerm], values: Sequence[Exact], value: Exact) -> list[Equation]:
    """Each term worked out, then label = sum of `values` = `value`. A lone term needs only the last line."""
    result = num(0) if step.check else in_unknowns(value, step.unknowns)
    options = {"dimension": step.dimension, "sense": step.sense, "check": step.check}
    if len(values) == 1 and terms:
        return [equation(step.label, terms[0].formula, result, **options)]
    lines = [equation(formula, in_unknowns(formula.value, step.unknowns), lead=place) for place, formula in terms]
    summed = add(in_unknowns(each, step.unknowns) for each in values)
    if len(values) > _LONGEST_SUM:
        summed = Captioned(Phrase("work.all_terms"), summed)
    return [*lines, equation(step.label, summed, result, **options)]
