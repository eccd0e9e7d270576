"""The section modulus that a beam needs, or the area that a truss's bars need, when no section is given."""

from __future__ import annotations

from stepsolver.algebra.exact import exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.problem import Allowable
from stepsolver.model.structure import Structure
from stepsolver.model.units import AREA, LENGTH, VOLUME
from stepsolver.steps.formula import num
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Phrase, worked


def record_least_section(rec: Recorder, structure: Structure, allowable: Allowable) -> None:
    truss = not structure.beams
    letter, quantity, dimension = ("A", "N", AREA) if truss else ("W", "M", VOLUME)
    limits = (allowable.tension, allowable.compression)
    extremes = [rec.answers.get(f"{quantity}.{word}") for word in ("max", "min")]
    # Either sign of the moment stretches one face and squeezes the other.
    pairs = (
        zip(extremes, (1, -1), limits, strict=True)
        if truss
        else ((e, s, c) for e, s in zip(extremes, (1, -1), strict=True) for c in limits)
    )
    needs = [(e.value * s, limit) for e, s, limit in pairs if e and limit and rec.given.sign(e.value * s) == 1]
    governing = [(f, c) for f, c in needs if all(rec.given.sign(f / c - g / d) in (0, 1) for g, d in needs)]
    if not governing or not all(extremes):
        cause = "There is no section, and the least one is not settled by the data."
        raise UnsolvableError(cause, "Add `section`, or give `values` and an allowable `sigma`.", about="allowable")
    (force, limit), units, name = governing[0], rec.problem.units, rec.names(letter, "req")
    small = None if (force / limit).symbols else units.small
    to_force = units.factor_to(small, rec.answers[f"{quantity}.max"].dimension) if small else exact(1)
    to_size = units.factor_to(small, LENGTH) ** dimension.length if small else exact(1)
    own, axial = (
        rec.scoped(units=small),
        any(rec.answers[key].value for key in ("N.max", "N.min") if key in rec.answers),
    )
    own.let(name, force / limit * to_size)
    own.heading("strength.heading")
    line = worked(name, num(force * to_force) / (limit * to_force / to_size), dimension=dimension)
    own.step("design", Phrase("strength.least_section", truss=truss, axial=axial), [line])
    rec.answer(f"{letter}.required", Answer(force / limit, dimension, name), headline=True, units=small)
