"""The whole derivation for a cross-section by itself."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.problem import Allowable
from stepsolver.model.units import MOMENT, NUMBER, STRESS, VOLUME
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections import composite, probes, stresses
from stepsolver.subjects.sections.choice import Duty, record_choice
from stepsolver.subjects.sections.combined import CombinedShear
from stepsolver.subjects.sections.first_moment import record_first_moment
from stepsolver.subjects.sections.functions import Stretch, record_functions
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.in_units import SectionInUnits, symbols_of
from stepsolver.subjects.sections.model import LoadedSection, Loading, Probe
from stepsolver.subjects.sections.normal_stress import NormalStress
from stepsolver.subjects.sections.other_axes import record_other_axes
from stepsolver.subjects.sections.permissible import record_permissible, sought_moment
from stepsolver.subjects.sections.properties import topics
from stepsolver.subjects.sections.seam import record_seam
from stepsolver.subjects.sections.statement import forces_of, is_asked, place_of, state_section
from stepsolver.subjects.stress.failure import Failure
from stepsolver.working.labels import name_of, named
from stepsolver.working.lines import found, lettered
from stepsolver.working.strength import Demand, record_strength
from stepsolver.working.terms import size_of
from stepsolver.working.working_units import WorkingUnits, everyday_units

_USUAL = ("area", "centroid.x", "centroid.y", "Ix", "Iy", "Ixy", "I1", "I2", "angle", "W.top", "W.bottom")


def solve_section(rec: Recorder, loaded: LoadedSection) -> None:
    """Centroid, second moments, principal axes, moduli and first moment; then the stresses, if there are forces."""
    forces = forces_of(rec, loaded)
    loads = {symbol for _, value, _ in forces for symbol in value.symbols}
    units = WorkingUnits.choose(rec.problem, symbols_of(loaded.section), loads)
    usual = not (rec.problem.asked or forces or loaded.seam)
    section = SectionInUnits(rec, loaded.section, units, boxed=usual)
    state_section(rec, loaded, section)
    if loaded.family:
        _choose_profile(rec, loaded, units)
        return
    rec.want(*rec.problem.find, stresses.NEUTRAL_AXIS)
    if usual:
        rec.want(*topics(*_USUAL, "EI"))
    elif not (rec.problem.asked or loaded.is_combined):
        rec.want(*topics("centroid.y", "Ix"))
    if usual or any(key.quantity.startswith("centroid") for key in rec.problem.find):
        section.work.state_origin()
    _record_properties(rec, section, loaded.given)
    if not loaded.is_bent_or_pulled and not loaded.section.materials:
        rec.unused("E", "there is no normal stress")
    if rec.problem.allowable and not forces:
        cause = "There is an allowable stress, but no force."
        raise UnsolvableError(cause, "Add `forces: {M: 10 kNm}`.", about="allowable")
    if unknown := sought_moment(rec, loaded, section):
        record_permissible(rec, section, loaded, unknown)
        rec = rec.in_full()
    _solve_stresses(rec, section, loaded)


def _record_properties(rec: Recorder, section: SectionInUnits, forces: Collection[str]) -> None:
    work, pictured = section.work, not forces
    composite.record_ratios(section)
    rec.heading("section.centroid_heading", area=not all(section.shape.symmetric) or pictured or "N" in forces)
    work.record_centroid()
    rec.heading("section.inertia_heading")
    work.record_second_moment(0)
    work.record_second_moment(1)
    principal = work.record_principal()
    if principal is not None or pictured:  # otherwise the figure of the stresses has the centroid
        work.record_picture(principal)
    record_other_axes(work)
    composite.record_stiffness(section)
    work.record_moduli()
    rec.heading("section.first_heading")
    record_first_moment(work)


def _choose_profile(rec: Recorder, loaded: LoadedSection, units: WorkingUnits) -> None:
    """W ≥ |M|/σ_all, and then the table."""
    allowable = rec.problem.allowable
    if not loaded.moment or loaded.sideways or allowable is None:
        cause = "A profile is chosen for a moment about its strong axis alone."
        raise UnsolvableError(cause, "Give `forces: {M: 40 kNm}`, or name one profile.", about="section")
    moment, normal, shear = (size_of(each or ZERO, rec.given) for each in (loaded.moment, loaded.normal, loaded.shear))
    if limits := [each for each in (allowable.tension, allowable.compression) if each and not each.symbols]:
        own = rec.scoped(units=units.units)
        own.heading("strength.heading")
        _record_conversions(rec, units, loaded)
        limit = lettered(Phrase("strength.allowed"), units.convert(min(limits, key=float), STRESS))
        size = lettered(Phrase("label.size", name=name_of(rec, "M")), units.convert(moment, MOMENT))
        line = found(own, rec.names("W", "req"), size / limit, VOLUME)
        own.step("design", Phrase("choice.least"), [line])
        units.file(own, "W.required", Answer(units.back(line.result, VOLUME), VOLUME, line.defines), True)
    record_choice(rec, loaded.family, Duty([(moment, normal)], shear))


def _record_conversions(rec: Recorder, units: WorkingUnits, loaded: LoadedSection) -> None:
    """The forces in the units of the section."""
    lines, forces = [], forces_of(rec, loaded)
    for name, force, dimension in forces:
        typed = everyday_units(force, dimension, rec.problem.units)
        if force and typed.factor_to(units.units, dimension) != 1:
            lines.append(replace(units.conversion(named(name), force, dimension, typed), link="fit"))
    legend = units.legend([*(force for _, force, _ in forces), section_properties(loaded.section).ix])
    if forces and (lines or legend):
        rec.step("conversion", Phrase("units.of_the_section", converted=bool(lines), legend=legend), lines)


def _solve_stresses(rec: Recorder, section: SectionInUnits, loaded: LoadedSection) -> None:
    units, allowable = section.units, rec.problem.allowable
    loading = Loading(loaded.moment or ZERO, loaded.normal or ZERO, loaded.sideways or ZERO)
    field = NormalStress(rec, section, loading)
    wanted = {kind: is_asked(rec.problem, loaded, kind) for kind in ("normal", "shear")}
    only_a_seam = loaded.seam and not (loaded.probes or any(wanted.values()))
    rec.heading("seam.heading" if only_a_seam else "stress.heading")
    if not (only_a_seam and rec.problem.units.force == "lb"):
        _record_conversions(rec, units, loaded)
    demands, greatest = [], None
    if loaded.is_bent_or_pulled and (wanted["normal"] or not field.varies_across):
        demands = _record_normal(rec if wanted["normal"] else rec.in_full(), field, loaded)
    of_shear = rec if wanted["shear"] else rec.in_full()
    if loaded.shear is not None and not loaded.is_combined:
        greatest = section.record_shear(of_shear, loaded.shear)
    section.record_profiles()
    combined = CombinedShear(rec, section, loaded) if loaded.is_combined else None
    if combined:
        combined.record_torsion()
        greatest = combined.record_greatest(wanted["shear"])
    elif greatest is not None:
        source = None if greatest else ZERO
        units.file(of_shear, "tau.max", Answer(greatest, STRESS, rec.names("tau", "max"), source=source), True)
    elements = {probe.name: _record_probe(rec, field, loaded, combined, probe) for probe in loaded.probes}
    if not combined:
        probes.record_picture(field, loaded.probes)
    record_functions(rec, section, [Stretch(loading.moment, loading.normal, loaded.shear or ZERO)], loaded.modulus)
    if loaded.seam and not only_a_seam:
        rec.heading("seam.heading")
    if loaded.seam:
        record_seam(rec, section, loaded.seam, loaded.shear)
    if allowable and (allowable.others or (combined and loaded.probes)):
        _record_at_the_probes(rec, units, elements, allowable)
    elif allowable:
        untested = [Phrase("strength.kind", kind="shear")] if loaded.shear and greatest is None else []
        demands += [Demand("shear", greatest)] if greatest else []
        record_strength(rec, demands, allowable, untested, units)


def _record_probe(
    rec: Recorder, field: NormalStress, loaded: LoadedSection, combined: CombinedShear | None, probe: Probe
) -> Failure | None:
    rec.subheading("probe.heading", name=probe.name)
    if probe.critical:
        facts = {"bent": bool(loaded.moment or loaded.sideways), "skew": bool(loaded.moment and loaded.sideways)}
        words = Phrase(
            "combined.critical",
            sign=rec.given.sign(loaded.normal or ZERO),
            place=place_of(probe, loaded.section, rec.problem),
            **facts,
        )
        view = replace(field.section.view([]), probes=[probe.mapped(field.section.length)])
        field.rec.step("stress", words, figure=Figure([view], beside=True))
    if loaded.is_bent_or_pulled:
        probes.record_normal(field, probe, loaded.modulus)
    turn = combined.record_at(probe) if combined else 0
    if not combined:
        probes.record_shear(rec, field.section, probe, loaded.shear)
    return probes.record_element_at(
        field.section, rec, probe, loaded.shear, bool(combined) and loaded.is_bent_or_pulled, turn
    )


def _record_at_the_probes(
    rec: Recorder, units: WorkingUnits, elements: Mapping[str, Failure | None], allowable: Allowable
) -> None:
    """The limits hold for the principal stresses of each element."""
    found = [
        failure.demands(allowable, Phrase("combined.at", name=name)) for name, failure in elements.items() if failure
    ]
    if not found:
        cause = "The limit needs the stresses at a point."
        raise UnsolvableError(cause, "Add `probes: {K: {x: 0, y: 50}}`.", about="allowable")
    rec = rec.resting_on(*(name for _, used in found for name in used))
    record_strength(rec, [demand for demands, _ in found for demand in demands], allowable, [], units)


def _record_normal(rec: Recorder, field: NormalStress, loaded: LoadedSection) -> list[Demand]:
    """The extreme normal stresses. Returns them, to be compared with the allowable ones."""
    section = field.section
    if loaded.section.materials:
        if field.varies_across:
            field.record_neutral_axis()
        found_in = composite.record_stresses(field)
        composite.file_extremes(rec, section, [found_in])
        return list(composite.demands_of(section, found_in))
    neutral_axis_asked = Key("neutral.angle") in rec.problem.find
    if loaded.sideways or (field.varies_across and (loaded.probes or neutral_axis_asked)):
        most, least = field.record_extremes([probe.mapped(section.length) for probe in loaded.probes])
        return [Demand("tension", most), Demand("compression", -least)]
    normals = section.record_normal(rec, loaded.moment or ZERO, loaded.normal or ZERO, loaded.modulus)
    if neutral_axis_asked and loaded.moment:
        field.record_neutral_axis()
    _file_fibres(rec, section, normals, loaded.modulus)
    if stresses.are_outermost(section.shape):
        _file_extremes(rec, section, normals, loaded.modulus)
    elif rec.problem.allowable:
        cause = "Which corner has the greatest stress depends on the symbols."
        raise UnsolvableError(cause, "Give `values`.", about="allowable")
    senses = (("tension", 1), ("compression", -1))
    return [Demand(kind, stress * sign, fibre=side) for kind, sign in senses for side, stress in normals.items()]


def _file_fibres(
    rec: Recorder, section: SectionInUnits, normals: Mapping[str | int, Exact], modulus: Exact | None
) -> None:
    extremes_asked = {Key("sigma", extreme=word) for word in EXTREMES} <= set(rec.problem.asked)
    for side, value in normals.items():
        answer = Answer(value, STRESS, stresses.stress_name(rec, side), "tension")
        place = stresses.corner(section.shape, side)
        section.units.file(rec, f"sigma.{side}", answer, not extremes_asked, place)
        if place and Key(f"sigma.{side}") in rec.problem.asked:
            section.rec.for_the_question(Phrase("stress.named_corner", name=answer.label, place=place))
        if modulus:
            rec.answer(f"strain.{side}", Answer(value / modulus, NUMBER, rec.names("varepsilon", side)))


def _file_extremes(
    rec: Recorder, section: SectionInUnits, normals: Mapping[str | int, Exact], modulus: Exact | None
) -> None:
    """σ_max and σ_min from the stresses in the two outer fibres, if their order is settled."""
    first, second = normals
    order = rec.given.sign(normals[first] - normals[second])
    if order is None:
        return
    if order < 0:
        first, second = second, first
    for word, side in (("max", first), ("min", second)):
        value, place = normals[side], stresses.corner(section.shape, side)
        answer = Answer(value, STRESS, rec.names("sigma", word), "tension", source=value)
        section.units.file(rec, f"sigma.{word}", answer, Key("sigma", extreme=word) in rec.problem.find, place)
        if modulus and Key("strain", extreme=word) in rec.problem.find:
            rec.answer(
                f"strain.{word}", Answer(value / modulus, NUMBER, rec.names("varepsilon", word), source=value / modulus)
            )
