"""The whole derivation for a cross-section by itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import X
from stepsolver.model.keys import EXTREMES, Key
from stepsolver.model.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension, Units
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.first_moment import record_first_moment
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import LoadedSection, Section
from stepsolver.subjects.sections.pictures import SectionView, StressProfile
from stepsolver.subjects.sections.properties import SectionWork, Shape, topics
from stepsolver.subjects.sections.resultants import check_normal, check_shear
from stepsolver.working.labels import name_of, named
from stepsolver.working.statement import limit_tasks, record_statement
from stepsolver.working.strength import Demand, record_strength
from stepsolver.working.working_units import WorkingUnits

_USUAL = ("area", "centroid.x", "centroid.y", "Ix", "Iy", "Ixy", "I1", "I2", "angle", "W.top", "W.bottom")
_TASKS = {"area": "area", "centroid": "centroid", "Ix": "Ix", "Iy": "Iy", "Ixy": "Ixy", "W": "moduli", "S": "S"}
_TASKS |= dict.fromkeys(("I1", "I2", "angle"), "principal") | {"efficiency": "efficiency"}
_PROFILES_IN_A_ROW = 3


class SectionInUnits:
    """A section in the units it is worked in. Forces come in, and stresses go out, in the problem's units."""

    def __init__(self, rec: Recorder, section: Section, units: WorkingUnits, boxed: bool = True) -> None:
        """If `boxed`, the properties that the page has go into the box of answers, asked for or not."""
        self.outer, self.units, self.boxed = rec, units, boxed
        self.rec = rec.scoped(units=units.units)
        parts = (part.mapped(partial(units.convert, dimension=LENGTH), units.factor(LENGTH)) for part in section.parts)
        self.shape = Shape(replace(section, parts=tuple(parts)), rec.given, rec.names)
        self.work = SectionWork(self.rec, self.shape, self.file)
        self.files_answers = True
        self._profiles: list[StressProfile] = []
        self.rule_stated = False

    def file(self, key: str, answer: Answer, headline: bool) -> None:
        """Files an answer of the working, converted back to the problem's units."""
        if self.files_answers:
            back = partial(self.units.back, dimension=answer.dimension)
            answer = replace(answer, value=back(answer.value), source=answer.source and back(answer.source))
            rec = self.outer.if_needed(*topics(key)) if self.boxed else self.outer.in_full()
            headline = headline or Key.of_the_whole(key) in rec.problem.find
            rec.answer(key, answer, headline and not self.units.sizes, units=self.rec.units)

    def _for(self, rec: Recorder) -> Recorder:
        """With the section's symbols, for the purpose of `rec`."""
        own = self.rec.scoped()
        own.purpose = rec.purpose
        return own

    def _keep(self, rec: Recorder, profile: StressProfile | None, place: Phrase | None) -> None:
        if profile and not rec.purpose.full_only:
            self._profiles.append(replace(profile, place=place, stated=self.units.stated))

    def record_normal(
        self, rec: Recorder, moment: Exact, normal: Exact, modulus: Exact | None = None, place: Phrase | None = None
    ) -> Mapping[str | int, Exact]:
        """Records σ from M and N, and returns it by fibre. At a `place` on a beam, its diagram stands beside it."""
        rec, shape, units = self._for(rec), self.shape, self.units
        forces = units.convert(moment, MOMENT), units.convert(normal, FORCE)
        profile = stresses.normal_profile(shape, *forces)
        if profile and place:
            rec.figure(Figure([self._view([replace(profile, place=place, stated=units.stated)])], beside=True))
        else:
            self._keep(rec, profile, place)
        normals = stresses.record_normal(rec, shape, units, *forces, first=not self.rule_stated)
        self.rule_stated = True
        if modulus:
            stresses.record_strains(rec, normals, units.convert(modulus, STRESS))
        rec.in_full().postpone(lambda later: check_normal(later, shape, *forces))
        return {side: units.back(value, STRESS) for side, value in normals.items()}

    def record_shear(self, rec: Recorder, shear: Exact, place: Phrase | None = None) -> Exact | None:
        """Records τ from Q, and returns the greatest. At a `place` on a beam only that one is sought."""
        if not shear:
            return ZERO
        rec, shape, force = self._for(rec), self.shape, self.units.convert(shear, FORCE)
        greatest, profile = stresses.record_shear(rec, shape, self.units, force, throughout=place is None)
        self._keep(rec, profile, place)
        if (bands := shape.bands) and (profile or greatest):
            size = force * (rec.given.sign(force) or 1)
            rec.in_full().postpone(lambda later: check_shear(later, bands, size, shape.properties.ix))
        return greatest and self.units.back(greatest, STRESS)

    def _view(self, profiles: Sequence[StressProfile], placed: bool = False) -> SectionView:
        shape = self.shape
        return SectionView(shape.section, shape.properties.centroid, None, profiles, False, placed=(False, placed))

    def record_profiles(self) -> None:
        """The stresses found since the last figure, drawn beside the section."""
        for start in range(0, len(self._profiles), _PROFILES_IN_A_ROW):
            profiles = self._profiles[start : start + _PROFILES_IN_A_ROW]
            placed = not self.shape.symmetric[1] and len(profiles) < _PROFILES_IN_A_ROW
            self.rec.figure(Figure([self._view(profiles, placed)]))
        self._profiles = []


def symbols_of(section: Section) -> set[sp.Symbol]:
    """Those in its sizes."""
    whole = section_properties(section)
    return {symbol for value in (whole.area, whole.ix, *whole.centroid) for symbol in value.symbols} - {X}


def _forces(loaded: LoadedSection) -> dict[str, tuple[Exact, Dimension]]:
    given = {"M": (loaded.moment, MOMENT), "Q": (loaded.shear, FORCE), "N": (loaded.normal, FORCE)}
    return {name: (value, dimension) for name, (value, dimension) in given.items() if value is not None}


def _bench(rec: Recorder, loaded: LoadedSection) -> SectionInUnits:
    loads = {symbol for value, _ in _forces(loaded).values() for symbol in value.symbols}
    units = WorkingUnits.choose(rec.problem, symbols_of(loaded.section), loads)
    return SectionInUnits(rec, loaded.section, units, boxed=not (rec.problem.asked or _forces(loaded)))


def _everyday_units(force: Exact, dimension: Dimension, units: Units) -> Units:
    """Those of 8 kNm, not of 8·10⁶ Nmm."""
    if units.customary or force.symbols or abs(float(force * units.factor_to(Units(), dimension))) < 0.5:
        return units
    return Units()


def _in_everyday_units(force: Exact, dimension: Dimension, units: Units) -> Quantity:
    everyday = _everyday_units(force, dimension, units)
    return Quantity(force * units.factor_to(everyday, dimension), dimension, everyday)


def _tasks(rec: Recorder, loaded: LoadedSection) -> list[Phrase]:
    """What `find` names and the stresses; with neither, the usual properties."""
    wanted = [_TASKS.get(key.quantity.partition(".")[0]) for key in rec.problem.asked]
    if _forces(loaded):
        bent = loaded.moment is not None or loaded.normal is not None
        given = {"normal": bent, "shear": loaded.shear is not None, "strains": bent and loaded.modulus}
        wanted += [what for what in given if given[what]]
    elif not wanted:
        wanted = ["centroid", "inertia", "principal" if section_properties(loaded.section).ixy else None, "moduli"]
    names = [Phrase("section.wanted", what=what) for what in dict.fromkeys(wanted) if what]
    return [Phrase("section.task", wanted=names, loaded=bool(_forces(loaded)))] if names else []


def state_section(rec: Recorder, loaded: LoadedSection) -> None:
    """Records what is given and what is asked."""
    worked_section, units = _bench(rec, loaded), rec.problem.units
    forces = [
        Phrase("statement.given", name=num(name_of(rec, name)), value=_in_everyday_units(*given, units))
        for name, given in _forces(loaded).items()
    ]
    modulus = loaded.modulus and Quantity(loaded.modulus, STRESS, units)
    facts = (
        [
            Phrase(
                "section.statement",
                forces=forces,
                modulus=modulus,
                bent=bool(loaded.moment),
                pulled=bool(loaded.normal),
            )
        ]
        if forces or modulus
        else []
    )
    if rec.problem.worded and not (facts or rec.problem.statement):
        facts = [Phrase("section.consider")]
    tasks = [*_tasks(rec, loaded), *limit_tasks(rec)]
    record_statement(worked_section.rec, facts, tasks, [SectionView(worked_section.shape.section)])


def solve_section(rec: Recorder, loaded: LoadedSection) -> None:
    """Centroid, second moments, principal axes, moduli and first moment; then the stresses, if there are forces."""
    state_section(rec, loaded)
    worked_section = _bench(rec, loaded)
    work = worked_section.work
    rec.want(*rec.problem.find, stresses.NEUTRAL_AXIS)
    if _forces(loaded) and not rec.problem.asked:
        rec.want(*topics("centroid.y", "Ix"))
    elif not rec.problem.asked:
        rec.want(*topics(*_USUAL))
    usual = not (rec.problem.asked or _forces(loaded))
    if usual or any(key.quantity.startswith("centroid") for key in rec.problem.find):
        work.state_origin()
    rec.heading("section.centroid_heading")
    work.record_centroid()
    rec.heading("section.inertia_heading")
    work.record_second_moment(0)
    work.record_second_moment(1)
    principal = work.record_principal()
    if principal is not None or not _forces(loaded):  # otherwise the figure of the stresses has the centroid
        work.record_picture(principal)
    work.record_moduli()
    rec.heading("section.first_heading")
    record_first_moment(work)
    if loaded.moment is None and loaded.normal is None:
        rec.unused("E", "there is no normal stress")
    if not _forces(loaded):
        if rec.problem.allowable:
            raise UnsolvableError(
                "There is an allowable stress, but no force.", "Add `forces: {M: 10 kNm}`.", about="allowable"
            )
        return
    _solve_stresses(rec, worked_section, loaded)


def _record_conversions(rec: Recorder, units: WorkingUnits, loaded: LoadedSection) -> None:
    """The forces in the units of the section."""
    lines = []
    for name, (force, dimension) in _forces(loaded).items():
        typed = _everyday_units(force, dimension, rec.problem.units)
        if force and typed.factor_to(units.units, dimension) != 1:
            lines.append(units.conversion(named(name_of(rec, name)), force, dimension, typed))
    legend = units.legend([*(force for force, _ in _forces(loaded).values()), section_properties(loaded.section).ix])
    if lines or legend:
        rec.step("conversion", Phrase("units.of_the_section", converted=bool(lines), legend=legend), lines)


def _solve_stresses(rec: Recorder, worked_section: SectionInUnits, loaded: LoadedSection) -> None:
    units, allowable = worked_section.units, rec.problem.allowable
    rec.heading("stress.heading")
    _record_conversions(rec, units, loaded)
    normals: Mapping[str | int, Exact] = {}
    greatest = None
    if loaded.moment is not None or loaded.normal is not None:
        normals = worked_section.record_normal(rec, loaded.moment or ZERO, loaded.normal or ZERO, loaded.modulus)
    if loaded.shear is not None:
        greatest = worked_section.record_shear(rec, loaded.shear)
    worked_section.record_profiles()
    extremes_asked = {Key("sigma", extreme=word) for word in EXTREMES} <= set(rec.problem.asked)
    for side, value in normals.items():
        answer = Answer(value, STRESS, stresses.stress_name(rec, side), "tension")
        units.file(rec, f"sigma.{side}", answer, not extremes_asked, stresses.corner(worked_section.shape, side))
        place = stresses.corner(worked_section.shape, side)
        if place and Key(f"sigma.{side}") in rec.problem.asked:
            worked_section.rec.for_the_question(Phrase("stress.named_corner", name=answer.label, place=place))
        if loaded.modulus:
            rec.answer(f"strain.{side}", Answer(value / loaded.modulus, NUMBER, rec.names("varepsilon", side)))
    outermost = stresses.are_outermost(worked_section.shape)
    if normals and outermost:
        _file_extremes(rec, worked_section, normals)
    if greatest is not None:
        source = None if greatest else ZERO
        units.file(rec, "tau.max", Answer(greatest, STRESS, rec.names("tau", "max"), source=source), True)
    if allowable:
        if not outermost:
            cause = "Which corner has the greatest stress depends on the symbols."
            raise UnsolvableError(cause, "Give `values`.", about="allowable")
        untested = [Phrase("strength.kind", kind="shear")] if loaded.shear and greatest is None else []
        record_strength(rec, _demands(normals, greatest), allowable, untested, units)


def _file_extremes(rec: Recorder, worked_section: SectionInUnits, normals: Mapping[str | int, Exact]) -> None:
    """σ_max and σ_min from the stresses in the two outer fibres, if their order is settled."""
    first, second = normals
    order = rec.given.sign(normals[first] - normals[second])
    if order is None:
        return
    if order < 0:
        first, second = second, first
    for word, side in (("max", first), ("min", second)):
        value, place = normals[side], stresses.corner(worked_section.shape, side)
        answer = Answer(value, STRESS, rec.names("sigma", word), "tension", source=value)
        worked_section.units.file(rec, f"sigma.{word}", answer, Key("sigma", extreme=word) in rec.problem.find, place)


def _demands(normals: Mapping[str | int, Exact], shear: Exact | None) -> list[Demand]:
    """The stresses to compare with the allowable ones."""
    demands = [Demand("tension", stress, fibre=side) for side, stress in normals.items()]
    demands += [Demand("compression", -stress, fibre=side) for side, stress in normals.items()]
    if shear:
        demands.append(Demand("shear", shear))
    return demands
