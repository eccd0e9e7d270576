"""The section modulus that a beam needs, or the area that a truss's bars need, when no section is given."""

from __future__ import annotations

from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, FORCE, LENGTH, STRESS, VOLUME
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import worked
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS


def record_least_section(rec: Recorder, structure: Structure, allowable: Allowable) -> None:
    rec.heading("strength.heading")
    if allowable.tension or allowable.compression or not structure.beams:
        _record_for_normal_stress(rec, structure, allowable)
    if allowable.shear and structure.beams:
        _record_for_shear(rec, allowable.shear)
    elif allowable.shear:
        rec.unused("tau", "bars carry no shear force")


def _extremes(rec: Recorder, quantity: str) -> list[Answer | None]:
    return [rec.answers.get(Key(quantity, extreme=word)) for word in EXTREMES]


def _record_for_shear(rec: Recorder, limit: Exact) -> None:
    sizes = [answer.value * sign for answer, sign in zip(_extremes(rec, "Q"), (1, -1), strict=True) if answer]
    force = rec.given.greatest(sizes) if len(sizes) == 2 else None
    if force is None:
        rec.remark("strength.no_shear")
        rec.unused("tau", "the greatest shear force is not settled by the data")
        return
    units, name = rec.problem.units, rec.names("A", "s")
    small = None if (force / limit).symbols else units.small
    own = rec.scoped(units=small)
    force_there, limit_there = (
        value * units.factor_to(small or units, dimension) for value, dimension in ((force, FORCE), (limit, STRESS))
    )
    own.let(name, force_there / limit_there)
    own.step(
        "design", Phrase("strength.least_shear_area"), [worked(name, num(force_there) / limit_there, dimension=AREA)]
    )
    rec.answer("As.required", Answer(force / limit, AREA, name), headline=True, units=small)


def _record_for_normal_stress(rec: Recorder, structure: Structure, allowable: Allowable) -> None:
    truss = not structure.beams
    letter, quantity, dimension = ("A", "N", AREA) if truss else ("W", "M", VOLUME)
    limits = (allowable.tension, allowable.compression)
    extremes = _extremes(rec, quantity)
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
    to_force = units.factor_to(small, DIMENSIONS[quantity]) if small else exact(1)
    to_size = units.factor_to(small, LENGTH) ** dimension.length if small else exact(1)
    own, axial = (
        rec.scoped(units=small),
        any(answer.value for answer in _extremes(rec, "N") if answer),
    )
    own.let(name, force / limit * to_size)
    line = worked(name, num(force * to_force) / (limit * to_force / to_size), dimension=dimension)
    own.step("design", Phrase("strength.least_section", truss=truss, axial=axial), [line])
    rec.answer(f"{letter}.required", Answer(force / limit, dimension, name), headline=True, units=small)
