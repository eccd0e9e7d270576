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
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.model.units import FORCE, MOMENT
from stepsolver.steps.formula import Formula, Number, add, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection.integrals import integral_along, written
from stepsolver.subjects.structures.deflection.integrands import record_cuts, record_functions
from stepsolver.subjects.structures.deflection.load_cases import LoadCase
from stepsolver.subjects.structures.deflection.work import (
    Case,
    Finder,
    VirtualWork,
    mean_stiffness,
    stiffness_of,
    straining,
)
from stepsolver.subjects.structures.deflection.work_rule import WorkRule
from stepsolver.subjects.structures.deflection.work_sum import Sums, WorkStep, record_sum
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load, magnitude_of
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.free_bodies import whole_free_body
from stepsolver.subjects.structures.statics.state import Forces, State
from stepsolver.working import labels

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
    for end, spring in structure.spring_joints.items():
        if moment := state.in_spring_joint(end):
            yield num(moment) ** 2 / times(2, spring)


def record_energy(rec: Recorder, state: State) -> None:
    """The strain energy U = Σ ∫ M²/(2EI) ds + Σ N²·l/(2EA) + Σ R²/(2k).

    It is written out but not integrated: the derivative is taken under the integral.
    """
    structure, terms = state.structure, list(_energy_terms(state))
    if 0 < len(terms) <= _MOST_ENERGY_TERMS:
        label = Phrase("castigliano.u").standing_for(WorkRule(rec, structure, derivatives=False).elastic(state) / 2)
        rec.in_full().step("strain_energy", Phrase("castigliano.energy"), [equation(label, add(terms))])


def energy_phrase(structure: Structure) -> Phrase:
    """U in letters, with the terms that the structure has."""
    strained = {quantity for beam in structure.beams for quantity in straining(structure, beam)}
    parts = [*(quantity for quantity in "MNQ" if quantity in strained), *["bars"] * bool(structure.elastic_bars)]
    parts += ["joints"] * bool(structure.spring_joints)
    if any(restraint.stiffness for restraint in structure.restraints):
        parts.append("springs")
    return Phrase("castigliano.in_letters", parts=tuple(parts))


def introduce(rec: Recorder, state: State, redundants: Mapping[Constraint, Exact]) -> Finder:
    """State the theorem, and return what finds one displacement by it."""
    structure = state.structure
    rule = WorkRule(rec, structure, derivatives=True)
    imposed = bool(structure.strains) or any(restraint.movement for restraint in structure.restraints)
    phrase = Phrase("castigliano.principle", energy=energy_phrase(structure), primary=bool(redundants), imposed=imposed)
    rec.step("method", phrase, [equation(rule)])
    return partial(_displacement, rule, Sums(rec, structure), state)


def _sense_along(load: Load, probe: Load) -> int:
    """1 if the load acts in the probe's place and sense, -1 if it acts there against it, and otherwise 0."""
    if isinstance(load, Force) and isinstance(probe, Force) and load.point is probe.point:
        return {probe.direction: 1, probe.direction.times(-1): -1}.get(load.direction, 0)
    if isinstance(load, Couple) and isinstance(probe, Couple):
        return load.turn * probe.turn * ((load.point, load.member) == (probe.point, probe.member))
    return 0


def _acting(structure: Structure, probes: list[Load]) -> tuple[Force | Couple | None, int]:
    """A real load in the very place and line of the displacement, and its sense along it."""
    for load in structure.loads:
        if len(probes) == 1 and not isinstance(load, LineLoad) and (sense := _sense_along(load, probes[0])):
            return load, sense
    return None, 1


def _is_own_symbol(load: Force | Couple, state: State, redundants: Mapping[Constraint, Exact]) -> bool:
    """The load's size is a symbol that stands nowhere else, so the energy can be differentiated by it as it is."""
    structure, symbol = state.structure, Number(load.size).symbol
    elsewhere = [magnitude_of(other) for other in structure.loads if other is not load]
    elsewhere += [*redundants.values(), *(part for point in structure.points for part in point.at)]
    return symbol is not None and not any(symbol in value.symbols for value in elsewhere)


def _varied(rec: Recorder, case: Case, real: Force | Couple | None, variable: sp.Symbol) -> State:
    """The state with F in the place of the `real` load, or with a dummy F added, and how it is found."""
    structure, target = case.state.structure, case.target
    if real:
        loads = tuple(replace(real, size=exact(variable)) if load is real else load for load in structure.loads)
    else:
        loads = (*structure.loads, *target.loads(rec, exact(variable)))
    loaded = replace(structure, loads=loads)
    phrase = Phrase("castigliano.load", name=variable, own=False, dummy=not real, couple=target.component == "rz")
    general = LoadCase(rec, loaded, case.redundants)
    if general.needs_reactions([], structure.beams):
        page, figure = rec, Figure(whole_free_body(general.state.skeleton).panels)
    else:  # the cuts show the load
        page, figure = rec.in_full(), None
    rec.step("dummy_load", phrase, figure=figure)
    general.record_equilibrium(page, Phrase("castigliano.reactions", name=variable, bars=not structure.beams), variable)
    return general.state


def _displacement(rule: WorkRule, sums: Sums, printed: State, rec: Recorder, case: Case) -> Exact:
    """δ = ∂U/∂F, in the notation's sign. The redundants keep their values, since U is stationary in them."""
    state, redundants, target = case
    structure, symbol = state.structure, target.symbol(rec)
    variable = rec.names("K" if target.component == "rz" else "F", target.point.name)
    if target.component == "ux" or (target.component == "uy" and not structure.level):
        variable = rec.names("F", f"{target.point.name},{target.component[1]}")
    real, sense = _acting(structure, target.loads(rec, exact(variable)))
    size = real.size if real else ZERO
    own = real is not None and state is printed and _is_own_symbol(real, state, redundants)
    if own:
        (variable,), general = size.symbols, state
        rec.step("dummy_load", Phrase("castigliano.load", name=variable, own=True, dummy=False))
    else:
        general = _varied(rec, case, real, variable)
        rec.settle({variable: size})
    actual, rate = general.subs({variable: size}), differentiated(general, variable)
    work = sums.of(rec, VirtualWork(actual, rate, written_like=general, rate=variable))
    if own or not structure.beams:
        rec = rec.resting_on(*work.rests_on(printed))
    if own:
        record_functions(
            rec, [general, rate], Phrase("castigliano.functions", derived=False), structure.beams, [variable]
        )
    else:
        record_cuts(rec, [general, rate], [variable])
    record_energy(rec, general)

    sums.prepare(rec, structure, [work])
    put_in = Quantity(size, MOMENT if target.component == "rz" else FORCE)
    closing = Phrase("castigliano.integrate", own=own, size=put_in, name=variable, bars=not structure.beams)
    rec.step("remark", closing)
    sums.tabulate(rec, "displacement", [work])
    if sense > 0:
        record_sum(rec, work, WorkStep("displacement", None, symbol, target.dimension, target.sense(rec)))
    else:
        label = Phrase("castigliano.derivative", name=variable).standing_for(work.value)
        record_sum(rec, work, WorkStep("displacement", None, label, target.dimension))
        rec.let(symbol, -work.value)
        sides = (symbol, labels.scaled(-ONE, label), -work.value)
        line = equation(*sides, dimension=target.dimension, sense=target.sense(rec))
        rec.step("displacement", Phrase("castigliano.against", name=variable, displacement=symbol), [line])
    rule.gave(work.value, actual, rate)
    return work.value * sense
