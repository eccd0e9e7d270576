"""The rolled profile for a structure, chosen once its forces and the stiffness that it needs are known."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ZERO, exact
from stepsolver.algebra.roots import sign_changes
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import S
from stepsolver.model.keys import Key
from stepsolver.model.stiffness import I
from stepsolver.steps.formula import num
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import worked
from stepsolver.subjects.sections.choice import Duty, record_choice
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.strength.least_section import greatest_size
from stepsolver.subjects.structures.topics import functions_of
from stepsolver.working.labels import named
from stepsolver.working.terms import size_of


def record_profile(rec: Recorder, state: State) -> None:
    """Displacements that were found in terms of I then get their numbers."""
    given, pairs, beams = rec.given, [], state.structure.beams
    if any(I in force.symbols for forces in state.forces.values() for force in forces):
        cause = "The forces depend on the stiffness, so each profile would need a solution of its own."
        raise UnsolvableError(cause, "Name one profile, as in IPE 300.", about="section")
    for beam in beams:
        moment, normal = (getattr(state.forces[beam], each).subs(given.values) for each in "MN")
        length = beam.length.subs(given.values)
        peaks = sign_changes(derivative(moment, S), S, ZERO, length, given) or []
        for place in (ZERO, length, *(peak.place for peak in peaks)):
            pairs.append((size_of(moment.subs({S: place}), given), size_of(normal.subs({S: place}), given)))
    stiffness = rec.answers.get(Key("I.required"))
    if rec.problem.limit and stiffness is None:
        cause = "The deflection is not in proportion to 1/I, so each profile would need a solution of its own."
        raise UnsolvableError(cause, "Name one profile, as in IPE 300.", about="section")
    duty = Duty(pairs, (greatest_size(rec, "Q") or ZERO).subs(given.values), stiffness.value if stiffness else ZERO)
    axial = functions_of("N", beams) if any(normal for _, normal in pairs) else []
    inertia, lines = record_choice(rec.resting_on(*axial), state.structure.family, duty), []
    for key in rec.problem.find:
        if (answer := rec.answers.get(key)) and I in answer.value.symbols and answer.label is not None:
            value = answer.value.subs({I: inertia})
            label = answer.label if isinstance(answer.label, Phrase) else named(answer.label)
            formula = num(answer.value * answer.sign * exact(I)).put({I: inertia}) / inertia
            lines.append(
                worked(label.standing_for(value * answer.sign), formula, dimension=answer.dimension, sense=answer.sense)
            )
            rec.answer(key, replace(answer, value=value, source=value), headline=True, revised=True)
    if lines:
        rec.step("displacement", Phrase("choice.displacements"), lines)
