"""Castigliano's second theorem: a displacement is the derivative of the strain energy by the force that acts on it.

    δ = ∂U/∂F = Σ ∫ (M/EI)·(∂M/∂F) ds + Σ (N·l/EA)·(∂N/∂F)

Where no such force acts, a dummy load F is added, and set to zero after differentiating.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.steps.formula import Formula, Number, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.load_cases import record_functions
from stepsolver.subjects.structures.deflection.work import (
    Case,
    Finder,
    VirtualWork,
    WorkStep,
    integral_along,
    mean_stiffness,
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
    """∂M/∂F, ∂N/∂F, ∂Q/∂F and ∂R/∂F as a state of their own, where F is `symbol`."""
    reactions = {restraint: derivative(value, symbol) for restraint, value in state.reactions.items()}
    forces = {interval: Forces(*(derivative(f, symbol) for f in each)) for interval, each in state.forces.items()}
    return State(state.skeleton, reactions, forces, state.coordinates)


def _energy_terms(state: State) -> Iterator[Formula]:
    structure = state.structure
    for interval in structure.intervals:
        for quantity in straining(structure, interval):
            force = getattr(state.forces[interval], quantity)
            if force and interval.bar:
                yield times(num(force) ** 2, interval.length) / times(2, mean_stiffness(structure, interval))
            elif force:
                coordinate = state.coordinates[interval]
                stiffness = coordinate.from_local(stiffness_of(structure, interval, quantity))
                yield integral_along(coordinate, written(force, coordinate, structure) ** 2 / times(2, stiffness))
    for restraint in structure.restraints:
        if restraint.stiffness and state.reactions[restraint]:
            yield num(state.reactions[restraint]) ** 2 / times(2, restraint.stiffness)


def record_energy(rec: Recorder, state: State) -> None:
    """The strain energy U = Σ ∫ M²/(2EI) ds + Σ N²·l/(2EA) + Σ R²/(2k).

    It is written out but not integrated: the derivative is taken under the integral.
    """
    structure, terms = state.structure, list(_energy_terms(state))
    if 0 < len(terms) <= _MOST_ENERGY_TERMS:
        label = Phrase("castigliano.u").standing_for(WorkRule(rec, structure, derivatives=False).elastic(state) / 2)
        rec.step("strain_energy", Phrase("castigliano.energy"), [equation(label, add(terms))])


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """State the theorem, and return what finds one displacement by it."""
    structure = state.structure
    rule = WorkRule(rec, structure, derivatives=True)
    imposed = bool(structure.strains) or any(restraint.movement for restraint in structure.restraints)
    rec.step("method", Phrase("castigliano.principle", primary=bool(redundants), imposed=imposed), [equation(rule)])
    return partial(_displacement, rule)


def _acts_like(load: Force | Couple, probe: Load) -> bool:
    if isinstance(load, Force):
        return isinstance(probe, Force) and (load.point, load.direction) == (probe.point, probe.direction)
    return isinstance(probe, Couple) and (load.point, load.turn, load.member) == (probe.point, probe.turn, probe.member)


def _acting(structure: Structure, probes: list[Load]) -> Force | Couple | None:
    """A real load in the very place and sense of the displacement."""
    if len(probes) != 1:
        return None
    for load in structure.loads:
        if not isinstance(load, LineLoad) and _acts_like(load, probes[0]):
            return load
    return None


def _magnitude(load: Load) -> Exact:
    if isinstance(load, LineLoad):
        return load.intensity
    return load.size


def _is_own_symbol(load: Force | Couple, state: State, redundants: Mapping[Constraint, Exact]) -> bool:
    """The load's size is a symbol that stands nowhere else, so the energy can be differentiated by it as it is."""
    structure, symbol = state.structure, Number(load.size).symbol
    elsewhere = [_magnitude(other) for other in structure.loads if other is not load]
    elsewhere += [*redundants.values(), *(part for point in structure.points for part in point.at)]
    return symbol is not None and not any(symbol in value.symbols for value in elsewhere)


def _displacement(rule: WorkRule, rec: Recorder, case: Case) -> Exact:
    """δ = ∂U/∂F, in the notation's sign. The redundants keep their values, since U is stationary in them."""
    state, redundants, target = case
    structure = state.structure
    letter = "K" if target.component == "rz" else "F"
    variable = rec.names(letter, target.point.name)
    probes = target.loads(rec, exact(variable))
    real = _acting(structure, probes)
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
    if size == exact(variable):
        rec.settle({})
    else:
        rec.settle({variable: size})
    rate = differentiated(general, variable)
    record_functions(rec, [general, rate], Phrase("castigliano.functions"), [variable])
    record_energy(rec, general)
    phrase = Phrase("castigliano.integrate", own=size == exact(variable), size=num(size), **facts)
    actual, symbol = general.subs({variable: size}), target.symbol(rec)
    step = WorkStep("displacement", phrase, symbol, target.dimension, target.sense(rec))
    value = record_work(rec, VirtualWork(actual, rate, written_like=general, rate=variable), step)
    rule.gave(value, actual, rate)
    return value
