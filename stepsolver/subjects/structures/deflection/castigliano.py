"""Castigliano's second theorem: a displacement is the derivative of the strain energy by the force that acts on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.steps.formula import Number, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.work import (
    Case,
    Finder,
    mean_stiffness,
    over,
    record_functions,
    record_work,
    stiffness_of,
    straining,
    written,
)
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Sketch
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.state import Forces, State, load_case

_MOST_ENERGY_TERMS = 8


def differentiated(state: State, symbol: sp.Symbol) -> State:
    reactions = {restraint: derivative(value, symbol) for restraint, value in state.reactions.items()}
    forces = {interval: Forces(*(derivative(f, symbol) for f in each)) for interval, each in state.forces.items()}
    return State(state.skeleton, reactions, forces, state.coordinates)


def record_energy(rec: Recorder, state: State) -> None:
    """Written out but not integrated: the derivative is taken under the integral."""
    structure, terms = state.structure, []
    for interval in structure.intervals:
        for quantity in straining(structure, interval):
            force, stiffness = getattr(state.forces[interval], quantity), stiffness_of(structure, interval, quantity)
            if force and interval.bar:
                terms.append(times(num(force) ** 2, interval.length) / times(2, mean_stiffness(structure, interval)))
            elif force:
                coordinate = state.coordinates[interval]
                terms.append(
                    over(
                        coordinate,
                        written(force, coordinate, structure) ** 2 / times(2, coordinate.from_local(stiffness)),
                    )
                )
    terms += [
        num(state.reactions[r]) ** 2 / times(2, r.stiffness)
        for r in structure.restraints
        if r.stiffness and state.reactions[r]
    ]
    if 0 < len(terms) <= _MOST_ENERGY_TERMS:
        label = Phrase("castigliano.u").standing_for(WorkRule(rec, structure, derivatives=False).elastic(state) / 2)
        rec.step("strain_energy", Phrase("castigliano.energy"), [equation(label, add(terms))])


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    structure = state.structure
    rule = WorkRule(rec, structure, derivatives=True)
    imposed = bool(structure.strains) or any(restraint.movement for restraint in structure.restraints)
    rec.step("method", Phrase("castigliano.principle", primary=bool(redundants), imposed=imposed), [equation(rule)])
    return partial(_displacement, rule)


def _acting(structure: Structure, probe: Load) -> Force | Couple | None:
    """A real load in the very place and sense of the displacement."""
    for load in structure.loads:
        if (
            isinstance(load, Force)
            and isinstance(probe, Force)
            and (load.point, load.direction) == (probe.point, probe.direction)
        ):
            return load
        if (
            isinstance(load, Couple)
            and isinstance(probe, Couple)
            and (load.point, load.turn, load.member) == (probe.point, probe.turn, probe.member)
        ):
            return load
    return None


def _is_own_symbol(load: Force | Couple, state: State, redundants: Mapping[Constraint, Exact]) -> bool:
    """The load's size is a symbol that stands nowhere else, so the energy can be differentiated by it as it is."""
    structure, symbol = state.structure, Number(load.size).symbol
    elsewhere = [
        other.intensity if isinstance(other, LineLoad) else other.size for other in structure.loads if other is not load
    ]
    elsewhere += [*redundants.values(), *(part for point in structure.points for part in point.at)]
    return symbol is not None and not any(symbol in value.symbols for value in elsewhere)


def _displacement(rule: WorkRule, rec: Recorder, case: Case) -> Exact:
    """In the notation's sign. The redundants may be held at their values, since the energy is stationary in them."""
    state, redundants, target = case
    structure = state.structure
    variable = rec.names("K" if target.component == "rz" else "F", target.point.name)
    probes = target.loads(rec, exact(variable))
    real = _acting(structure, probes[0]) if len(probes) == 1 else None
    size = real.size if real else ZERO
    if real and _is_own_symbol(real, state, redundants):
        (variable,), loads = real.size.symbols, structure.loads
    else:
        loads = (*(load for load in structure.loads if load is not real), *probes)
        rec.let(variable, size)
    loaded = replace(structure, loads=loads)
    facts = {"target": target.described(), "name": variable, "dummy": real is None, "couple": target.component == "rz"}
    rec.step(
        "dummy_load",
        Phrase("castigliano.load", own=size == exact(variable), **facts),
        figure=Figure([Sketch(loaded, loads)]),
    )
    general = load_case(rec, loaded, redundants, phrase=Phrase("castigliano.reactions", name=variable))
    rec.settle({variable: size} if size != exact(variable) else {})
    rate = differentiated(general, variable)
    record_functions(rec, [general, rate], Phrase("castigliano.functions"), [variable])
    record_energy(rec, general)
    phrase = Phrase("castigliano.integrate", own=size == exact(variable), size=num(size), **facts)
    actual, symbol = general.subs({variable: size}), target.symbol(rec)
    value = record_work(
        rec,
        "displacement",
        phrase,
        symbol,
        actual,
        rate,
        general,
        target.dimension,
        sense=target.sense(rec),
        rate=variable,
    )
    rule.gave(value, actual, rate)
    return value
