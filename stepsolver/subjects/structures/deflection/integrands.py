"""The internal forces that an energy method integrates, interval by interval."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.model.geometry import Interval
from stepsolver.steps.formula import Formula, is_nought, num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.deflection.integrals import written
from stepsolver.subjects.structures.deflection.ordinates import self_contained
from stepsolver.subjects.structures.deflection.work import force_label, force_name, working_forces
from stepsolver.subjects.structures.statics.cut_pictures import cut_picture
from stepsolver.subjects.structures.statics.state import State

_CUTS_EXPLAINED = "cuts explained"


def _from_the_cut(state: State, beam: Interval, quantity: str) -> list[Formula]:
    """Force by force, first with the names that the figure gives the reactions."""
    formula = self_contained(getattr(state.cuts[beam], quantity), state.skeleton)
    return [formula.named(), formula]


def _lines(
    rec: Recorder, states: Sequence[State], beam: Interval, rates: Sequence[sp.Symbol], derived: bool
) -> Iterator[Equation]:
    first = states[0]
    coordinate, variables = first.coordinates[beam], dict(enumerate(rates, 1))
    for quantity in working_forces(first.structure, beam):
        for number, state in enumerate(states):
            force = getattr(state.forces[beam], quantity)
            forms = [written(force, coordinate, first.structure)]
            if is_nought(forms[0]) and (quantity != "M" or len(states) > 3):
                continue
            if derived and not number:
                forms[:0] = _from_the_cut(first, beam, quantity)[0 if rates else 1 :]
            label = force_label(force_name(rec, quantity, state), variables.get(number))
            yield equation(label.standing_for(coordinate.from_local(force)), *forms, link="and")


def _range(state: State, beam: Interval) -> Phrase:
    coordinate = state.coordinates[beam]
    stretch = None if coordinate.stretch == 1 else num(coordinate.stretch)
    facts = {"range": coordinate.range(), "origin": coordinate.origin, "x": coordinate.symbol, "stretch": stretch}
    return Phrase("work.lead", interval=beam, **facts)


def record_functions(
    rec: Recorder,
    states: Sequence[State],
    phrase: Phrase,
    beams: Collection[Interval],
    rates: Sequence[sp.Symbol] = (),
    derived: bool = False,
) -> None:
    """The internal forces of some states on these `beams`. With `rates`, all but the first are its derivatives.

    Those of the first are `derived` from the forces on one side of the cut, if the page does not have them yet.
    """
    lines: list[Equation] = []
    for beam in (beam for beam in states[0].structure.beams if beam in beams):
        if found := list(_lines(rec, states, beam, rates, derived)):
            lines += [replace(found[0], lead=_range(states[0], beam), link="row"), *found[1:]]
    if lines:
        rec.step("internal_force", phrase, lines)


def record_cuts(rec: Recorder, states: Sequence[State], rates: Sequence[sp.Symbol]) -> None:
    """Each cut through the first state with its figure, its internal forces, and their derivatives."""
    state, phrase = states[0], Phrase("castigliano.functions", derived=True)
    structure, walk = state.structure, state.walk
    if walk is None or walk.gathered:  # a figure would show sums of forces that no line has named
        record_functions(rec, states, phrase, structure.beams, rates, derived=True)
        return
    if structure.beams and not rec.has(_CUTS_EXPLAINED):
        rec.step("remark", phrase)
        rec.promise(_CUTS_EXPLAINED)
    for beam in structure.beams:
        quantities = "MQN" if structure.has_axial_force else "MQ"
        picture = cut_picture(walk, walk.simpler_side(beam), state.coordinates[beam], quantities)
        lines = [replace(line, link="row") for line in _lines(rec, states, beam, rates, derived=True)]
        opening = Phrase("castigliano.cut", range=_range(state, beam))
        rec.step("internal_force", opening, lines, figure=Figure([picture], beside=True))
