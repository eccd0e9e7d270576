"""The last step of the force method: M = M₀ + Σ Xᵢ·Mᵢ at each point, and N = N₀ + Σ Xᵢ·Nᵢ in each bar."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.model.geometry import End
from stepsolver.model.units import FORCE, MOMENT
from stepsolver.steps.formula import Captioned, Explicit, Formula, Known, Lettered, add, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import letter
from stepsolver.steps.step import Cell, Table
from stepsolver.subjects.structures.deflection.ordinates import distinct_ends
from stepsolver.subjects.structures.deflection.work import force_name
from stepsolver.subjects.structures.model import Restraint
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.topics import BARS_SUPERPOSED, diagram_of, functions_of
from stepsolver.working.labels import name_of, named


def record_superposition(
    rec: Recorder, states: Sequence[State], redundants: Mapping[sp.Symbol, Exact], final: State
) -> None:
    """`states` are the load state and the unit states. `final` is found by equilibrium, and so checks the table."""
    structure = final.structure
    if structure.beams:
        places: dict[End, Cell] = {}
        for point in structure.points:
            ends = distinct_ends(states, point)
            for end in (end for end in ends if any(state.at(end, "M") for state in states)):
                places[end] = Phrase("force.place", point=point, interval=end.interval if ends[1:] else None)
        page = rec.if_needed(diagram_of("M"), *functions_of("M", structure.beams))
        _record_table(page, "M", places, [*states, final], redundants)
    else:
        places = {End(bar, bar.start): Phrase("label.interval", interval=bar) for bar in structure.bars}
        _record_table(
            rec.if_needed(BARS_SUPERPOSED, *functions_of("N", structure.bars)),
            "N",
            places,
            [*states, final],
            redundants,
        )


def _record_table(
    rec: Recorder,
    quantity: str,
    places: Mapping[End, Cell],
    states: Sequence[State],
    redundants: Mapping[sp.Symbol, Exact],
) -> None:
    if not places:
        return
    names = [force_name(rec, quantity, state) for state in states[:-1]]
    loaded, *units = (letter(name.name) for name in names)
    shares = [times(Known(x, value), unit) for (x, value), unit in zip(redundants.items(), units, strict=True)]
    summed = add([loaded, *shares])
    dimension = MOMENT if quantity == "M" else FORCE
    header: list[Cell] = [Phrase("force.point" if quantity == "M" else "truss.bar")]
    header += [Phrase("label.column", label=named(names[0]), dimension=dimension), *units]
    header += [share.named() for share in shares]
    header.append(Phrase("label.column", label=named(name_of(rec, quantity)), dimension=dimension))
    rows: list[list[Cell]] = []
    for end, place in places.items():
        first, *ordinates, result = (state.at(end, quantity) for state in states)
        products = (value * ordinate for value, ordinate in zip(redundants.values(), ordinates, strict=True))
        rows.append([place, *map(num, (first, *ordinates, *products, result))])
    phrase = Phrase("force.superpose", name=name_of(rec, quantity), rule=summed.named(), bars=quantity == "N")
    rec.step("internal_force", phrase, table=Table(header, rows, columns=[None, loaded, *units, *shares, summed]))


def superposed_reactions(states: Sequence[State], redundants: Mapping[sp.Symbol, Exact]) -> dict[Restraint, Formula]:
    """R = R₀ + Σ Xᵢ·Rᵢ, for each reaction that is no redundant."""
    loaded, *units = states
    sums = {}
    for restraint in loaded.structure.restraints:
        if loaded.skeleton.of_constraint[restraint] not in loaded.skeleton.given:
            own = [_reaction_in(state, restraint) for state in (loaded, *units)]
            pairs = zip(redundants.items(), own[1:], strict=True)
            sums[restraint] = add([own[0], *(times(Known(x, value), unit) for (x, value), unit in pairs)])
    return sums


def _reaction_in(state: State, restraint: Restraint) -> Formula:
    if not (value := state.reactions[restraint]):
        return num(0)
    return Lettered(Explicit(value), Captioned(named(state.skeleton.of_constraint[restraint].symbol), value))
