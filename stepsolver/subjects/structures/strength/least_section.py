"""The section modulus that a beam needs, or the area that a truss's bars need, when no section is given."""

from __future__ import annotations

from itertools import product

from stepsolver.algebra.exact import Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.problem import Allowable
from stepsolver.model.units import AREA, FORCE, MOMENT, STRESS, VOLUME
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.topics import diagram_of, extremes_of, functions_of
from stepsolver.working.labels import name_of
from stepsolver.working.working_units import WorkingUnits

_SIZES = {"As.required": (("A", "s"), AREA), "A.required": (("A", "req"), AREA), "W.required": (("W", "req"), VOLUME)}
_FORCES = {"As.required": "Q", "A.required": "N", "W.required": "M"}


def record_least_section(rec: Recorder, structure: Structure, allowable: Allowable) -> None:
    """The least W or A for the allowable normal stress, and the least shear area for the allowable τ."""
    rec.heading("strength.heading")
    if allowable.tension or allowable.compression or not structure.beams:
        needs = [extremes_of("M"), *functions_of("M", structure.beams), *map(diagram_of, "QM")]
        if not structure.beams:
            needs = functions_of("N", structure.bars)
        _record_for_normal_stress(rec.resting_on(*needs), structure, allowable)
    if allowable.shear and structure.family:
        rec.want(*functions_of("Q", structure.beams), extremes_of("Q"), diagram_of("Q"))
    elif allowable.shear and structure.beams:
        _record_for_shear(rec.resting_on(extremes_of("Q"), diagram_of("Q")), allowable.shear)
    elif allowable.shear:
        rec.unused("tau", "bars carry no shear force")


def _extremes(rec: Recorder, quantity: str) -> list[Exact]:
    """The greatest value and minus the least, as far as they are settled."""
    answers = ((rec.answers.get(Key(quantity, extreme=word)), sign) for word, sign in EXTREMES.items())
    return [answer.value * sign for answer, sign in answers if answer]


def greatest_size(rec: Recorder, quantity: str) -> Exact | None:
    sizes = _extremes(rec, quantity)
    if len(sizes) < 2:
        return None
    return rec.given.greatest(sizes)


def _record_quotient(rec: Recorder, phrase: Phrase, key: str, force: Quantity, limit: Exact) -> None:
    """The size that brings the stress to its limit, worked in the units of a section."""
    name, dimension = _SIZES[key]
    symbol, units = rec.names(*name), WorkingUnits.choose(rec.problem, set(), force.value.symbols)
    assert force.dimension is not None
    size = Phrase("strength.greatest_force", name=name_of(rec, _FORCES[key]))
    above, under = units.number(units.convert(force.value, force.dimension)), units.convert(limit, STRESS)
    working = above / under
    rule = Phrase("strength.quotient", force=size, shear=key == "As.required").standing_for(working)
    lines = [
        units.conversion(size, force.value, force.dimension),
        equation(symbol, rule, working, units.result(working.value, dimension), dimension=dimension),
    ]
    own = rec.scoped(units=units.units)
    own.let(symbol, working.value)
    own.step("design", phrase, lines)
    units.file(rec, key, Answer(force.value / limit, dimension, symbol), headline=True)


def _record_for_shear(rec: Recorder, limit: Exact) -> None:
    """A_s = |Q|max/τ_all."""
    if (force := greatest_size(rec, "Q")) is None:
        rec.remark("strength.no_shear")
        rec.unused("tau", "the greatest shear force is not settled by the data")
        return
    _record_quotient(rec, Phrase("strength.least_shear_area"), "As.required", Quantity(force, FORCE), limit)


def _record_for_normal_stress(rec: Recorder, structure: Structure, allowable: Allowable) -> None:
    """W = |M|max/σ_all for a beam, and A = |N|max/σ_all for the bars of a truss."""
    limits, truss = (allowable.tension, allowable.compression), not structure.beams
    if truss:
        key, dimension, sizes = "A.required", FORCE, _extremes(rec, "N")
        pairs = list(zip(sizes, limits, strict=False))
    else:
        key, dimension, sizes = "W.required", MOMENT, _extremes(rec, "M")
        pairs = list(product(sizes, limits))  # either sign of the moment stretches one face and squeezes the other
    needs = {size / limit: (size, limit) for size, limit in reversed(pairs) if limit and rec.given.sign(size) == 1}
    if len(sizes) < 2 or not needs or (greatest := rec.given.greatest(list(needs))) is None:
        cause = "There is no section, and the least one is not settled by the data."
        raise UnsolvableError(cause, "Add `section`, or give `values` and an allowable `sigma`.", about="allowable")
    force, limit = needs[greatest]
    phrase = Phrase(
        "strength.least_section", truss=truss, family=bool(structure.family), axial=any(_extremes(rec, "N"))
    )
    _record_quotient(rec, phrase, key, Quantity(force, dimension), limit)
