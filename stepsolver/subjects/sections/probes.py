"""Stress and strain at a chosen level or point of a section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Vector, Y
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE, LENGTH, NUMBER, STRESS, VOLUME
from stepsolver.steps.formula import Formula, Known, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.bands import joined
from stepsolver.subjects.sections.composite import in_material
from stepsolver.subjects.sections.first_moment import band_moment
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import LoadedSection, Probe
from stepsolver.subjects.sections.normal_stress import NormalStress
from stepsolver.subjects.sections.overlaps import is_in_the_material
from stepsolver.subjects.sections.properties import Shape, topics
from stepsolver.subjects.stress.element import record_element
from stepsolver.subjects.stress.failure import Failure
from stepsolver.subjects.stress.transformation import Plane
from stepsolver.working.calculation import Calculation
from stepsolver.working.labels import name_of
from stepsolver.working.lines import found, lettered, result_of


def keys_of(probe: Probe) -> list[Key]:
    return topics(*(f"{probe.name}.{quantity}" for quantity in ("sigma", "strain", "S", "tau")))


def _for(rec: Recorder, probe: Probe, quantity: str) -> Recorder:
    """Printed if it is asked for, or if nothing is."""
    key = Key(f"{probe.name}.{quantity}")
    if not rec.problem.asked or any(str(each).lower() == str(key).lower() for each in rec.problem.find):
        rec.want(key)
    return rec.if_needed(key)


def _record(rec: Recorder, section: SectionInUnits, key: str, phrase: Phrase | None, line: Equation) -> None:
    rec.step("stress", phrase, [line])
    assert line.dimension is not None
    section.file_result(rec, key, Answer(line.result, line.dimension, line.defines, line.sense))


def record_normal(field: NormalStress, probe: Probe, modulus: Exact | None) -> None:
    """σ by the bending formula, and ε = σ/E. In a composite section, σ of each material that the probe touches."""
    section, shape = field.section, field.shape
    probe = probe.mapped(section.length)
    if field.varies_across and probe.x is None:
        cause = f"The stress changes along the level of {probe.name}, since the neutral axis is not level."
        raise UnsolvableError(cause, "Give the probe an `x` too.", about="probes")
    place, rec = Vector(probe.x or ZERO, probe.y), _for(field.rec, probe, "sigma")
    touched = [
        each
        for each in shape.section.materials
        if is_in_the_material(probe, shape.section.named(each.name), shape.given)
    ]
    formulas = {each.name: in_material(field, each, place) for each in touched} or {"": field.at(place)}
    for name, formula in formulas.items():
        index = [probe.name, name][: len(formulas)]
        line = found(rec, rec.names("sigma", ", ".join(index)), formula, STRESS, section.units, sense="tension")
        rec.want(*(Key(f"{probe.name}.sigma") for key in rec.problem.find if str(key) == ".".join([*index, "sigma"])))
        on_the_axis = field.loading.moment and not field.varies_across and probe.y == shape.properties.centroid.y
        _record(
            rec,
            section,
            ".".join([*index, "sigma"]),
            Phrase("probe.on_the_axis", name=probe.name) if on_the_axis else None,
            line,
        )
    if touched:
        modulus = touched[-1].modulus
    if modulus:
        strain = result_of(line) / lettered("E", section.units.convert(modulus, STRESS))
        rec = _for(rec, probe, "strain")
        _record(
            rec, section, f"{probe.name}.strain", None, found(rec, rec.names("varepsilon", probe.name), strain, NUMBER)
        )


class Level(NamedTuple):
    """A cut across a section. `working` gives its first moment from the area above, or `from_below`."""

    first_moment: Exact
    working: Formula
    from_below: bool
    width: Exact
    narrower: bool  # the width changes there


def level_of(shape: Shape, y: Exact, either_side: bool = True) -> Level:
    assert shape.bands is not None
    bands, given = joined(shape.bands), shape.given
    here = [band for band in bands if given.compare(band.bottom, y) <= 0 <= given.compare(band.top, y)]
    above = [replace(band, bottom=y) if band in here else band for band in bands if given.compare(band.top, y) > 0]
    below = [replace(band, top=y) if band in here else band for band in bands if given.compare(band.bottom, y) < 0]
    plain = all(Y not in band.width().symbols and given.compare(band.top, band.axis) <= 0 for band in below)
    from_below, moment = either_side and len(below) < len(above) and plain, add(map(band_moment, above))
    if from_below:
        arms = (shape.distance_to((band.top + band.bottom) / 2) for band in below)
        moment = add(times(band.width(), band.top - band.bottom, arm) for band, arm in zip(below, arms, strict=True))
    widths = [width for band in here if (width := band.width(y))]
    width = min(widths, key=lambda each: each.at(given.sample), default=ZERO)
    return Level(here[0].first_moment(y), moment, from_below, width, len(set(widths)) > 1)


def record_shear(rec: Recorder, section: SectionInUnits, probe: Probe, shear: Exact | None) -> None:
    """S of the area above the probe, and τ = |Q|·S/(I·b). At a change of width, b is the narrower."""
    shape, given, rec = section.shape, rec.given, section.own(rec)
    probe = probe.mapped(section.length)
    asked = not set(keys_of(probe)[2:]).isdisjoint(rec.problem.find)
    if shear is None and not asked:
        return
    if shape.bands is None or shape.properties.ixy:
        mixed = bool(shape.section.materials or shape.section.is_rolled)
        _for(rec, probe, "tau").remark("stress.no_shear", skew=bool(shape.properties.ixy), mixed=mixed)
        return
    level = level_of(shape, probe.y)
    own, name = _for(rec, probe, "S"), rec.names(rec.notation.first_moment, probe.name)
    own.let(name, level.first_moment)
    moment, from_below = level.working, level.from_below
    line = equation(name, moment, moment.value, dimension=VOLUME, defines=name)
    view = replace(section.view([]), probes=[probe], above=probe.y, inverted=from_below)
    own.figure(Figure([view], beside=True))
    phrase = Phrase("probe.first_moment", name=probe.name, rolled=shape.section.is_rolled, below=from_below)
    _record(own.resting_on(*topics("centroid.y")), section, f"{probe.name}.S", phrase, line)
    if shear is None:
        return
    width = level.width
    force = section.units.convert(shear, FORCE) * (given.sign(shear) or 1)
    size = lettered(Phrase("label.size", name=name_of(rec, "Q")), section.units.number(force))
    stress = times(size, result_of(line)) / times(shape.inertia, lettered("b", width)) if width else add([])
    own = _for(rec, probe, "tau").resting_on(Key(f"{probe.name}.S"))
    phrase = Phrase("probe.shear", width=Quantity(width, LENGTH), narrower=level.narrower)
    _record(
        own,
        section,
        f"{probe.name}.tau",
        phrase,
        found(own, rec.names("tau", probe.name), stress, STRESS, section.units),
    )


def record_picture(field: NormalStress, probes: Sequence[Probe]) -> None:
    """σ over the height, with its value at each probe."""
    section, loading = field.section, field.loading
    if field.varies_across or field.shape.section.materials or not loading.moment:
        return
    profile = stresses.normal_profile(field.shape, loading.moment, loading.normal)
    wanted = [each.mapped(section.length) for each in probes if keys_of(each)[0] in field.rec.answers.wanted]
    if profile and wanted:
        marks = [(each.y, field.at(Vector(ZERO, each.y)).value) for each in wanted]
        view = section.view([replace(profile, marks=marks, stated=section.units.stated)], not field.shape.symmetric[1])
        field.rec.figure(Figure([replace(view, probes=wanted)]))


def record_element_at(
    section: SectionInUnits, rec: Recorder, probe: Probe, shear: Exact | None, usual: bool = False, turn: int = 0
) -> Failure | None:
    """From the stresses that the probe has. On a beam the `shear` force gives the sense of τ in the side view.

    `turn` is that of τ round the centroid, by which the element is seen from outside.
    """
    calc, parts = Calculation.within(section.own(rec), section.units), []
    for quantity in ("sigma", "tau"):
        key, name = Key(f"{probe.name}.{quantity}"), rec.names(quantity, probe.name)
        value = section.units.convert(rec.answers[key].value, STRESS) if key in rec.answers else None
        parts.append(num(0) if value is None else Known(name, value))
        calc.rec.let(name, parts[-1].value)
    if (
        section.shape.section.materials
        or (shear and Key(f"{probe.name}.tau") not in rec.answers)
        or not any(part.value for part in parts)
    ):
        return None
    on_a_beam = not isinstance(rec.problem.model, LoadedSection)
    way = -(rec.given.sign(shear or ZERO) or 1) if on_a_beam else -turn or 1
    plane = Plane(parts[0], num(0), times(way, parts[1]), axes="xyz" if on_a_beam else "zsn")
    words = Phrase(
        "combined.element", name=probe.name, beam=on_a_beam, down=way < 0, turn=turn, sheared=bool(parts[1].value)
    )
    return record_element(calc, plane, words, probe.name, usual)
