"""The whole derivation for a cross-section by itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension, Units
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import LoadedSection, Section
from stepsolver.subjects.sections.pictures import SectionView
from stepsolver.subjects.sections.properties import SectionWork, Shape
from stepsolver.working.labels import name_of
from stepsolver.working.statement import limit_tasks, record_statement
from stepsolver.working.strength import Demand, record_strength


class SectionInUnits:
    """A section in the units it is worked in: N and mm, or kip and in, if it and its forces are all numbers."""

    def __init__(self, rec: Recorder, section: Section, numeric: bool) -> None:
        self.outer, units = rec, rec.problem.units
        self.small = numeric and not section_properties(section).ix.symbols
        working_units = units.small if self.small else None
        self.rec = rec.scoped(units=working_units)
        self.shape = Shape(section.scaled(self.factor(LENGTH)), rec.given, rec.names)
        self.work = SectionWork(self.rec, self.shape, self.file)
        self.files_answers = True

    def factor(self, dimension: Dimension) -> Exact:
        """From the problem's units to the working ones."""
        units = self.outer.problem.units
        if self.small:
            return units.factor_to(units.small, dimension)
        return ONE

    def file(self, key: str, answer: Answer, headline: bool) -> None:
        """Files an answer of the working, converted back to the problem's units."""
        if self.files_answers:
            factor = self.factor(answer.dimension)
            answer = replace(answer, value=answer.value / factor, source=answer.source and answer.source / factor)
            self.outer.answer(key, answer, headline, units=self.rec.units)

    def record_stresses(
        self, moment: Exact | None, normal: Exact | None, shear: Exact | None, modulus: Exact | None = None
    ) -> tuple[Mapping[str | int, Exact], Exact | None]:
        """Records σ from M and N, and τ from Q. Returns σ by fibre and the greatest τ, all in the problem's units."""
        rec, shape = self.rec.scoped(), self.shape
        normals: dict[str | int, Exact] = {}
        greatest = normal_profile = shear_profile = None
        if moment is not None or normal is not None:
            forces = (moment or ZERO) * self.factor(MOMENT), (normal or ZERO) * self.factor(FORCE)
            if modulus:
                modulus *= self.factor(STRESS)
            normals, normal_profile = stresses.record_normal(rec, shape, *forces, modulus)
        if shear:
            greatest, shear_profile = stresses.record_shear(rec, shape, shear * self.factor(FORCE))
        elif shear is not None:
            greatest = ZERO
        if profiles := [profile for profile in (normal_profile, shear_profile) if profile]:
            view = SectionView(shape.section, shape.properties.centroid, None, profiles, dimensions=False)
            rec.figure(Figure([view]))
        scale = self.factor(STRESS)
        return {side: value / scale for side, value in normals.items()}, greatest and greatest / scale


def _forces(loaded: LoadedSection) -> dict[str, tuple[Exact, Dimension]]:
    given = {"M": (loaded.moment, MOMENT), "Q": (loaded.shear, FORCE), "N": (loaded.normal, FORCE)}
    return {name: (value, dimension) for name, (value, dimension) in given.items() if value is not None}


def _bench(rec: Recorder, loaded: LoadedSection) -> SectionInUnits:
    return SectionInUnits(rec, loaded.section, not any(value.symbols for value, _ in _forces(loaded).values()))


def _in_everyday_units(force: Exact, dimension: Dimension, units: Units) -> Quantity:
    """8 kNm, not 8·10⁶ Nmm."""
    large = force * units.factor_to(Units(), dimension)
    if units.customary or force.symbols or abs(float(large)) < 0.5:
        return Quantity(force, dimension, units)
    return Quantity(large, dimension, Units())


def state_section(rec: Recorder, loaded: LoadedSection) -> None:
    """Records what is given and what is asked."""
    worked_section, units = _bench(rec, loaded), rec.problem.units
    forces = [
        Phrase("statement.given", name=num(name_of(rec, name)), value=_in_everyday_units(*given, units))
        for name, given in _forces(loaded).items()
    ]
    modulus = loaded.modulus and Quantity(loaded.modulus, STRESS, units)
    dimension = LENGTH if worked_section.small else None
    facts = [Phrase("section.statement", forces=forces, modulus=modulus, dimension=dimension)]
    tasks = [Phrase("section.task", stresses=bool(forces)), *limit_tasks(rec)]
    record_statement(worked_section.rec, facts, tasks, [SectionView(worked_section.shape.section)])


def solve_section(rec: Recorder, loaded: LoadedSection) -> None:
    """Centroid, second moments, principal axes, moduli and first moment; then the stresses, if there are forces."""
    state_section(rec, loaded)
    worked_section = _bench(rec, loaded)
    work = worked_section.work
    rec.heading("section.centroid_heading")
    work.record_centroid()
    rec.heading("section.inertia_heading")
    work.record_second_moment(0)
    work.record_second_moment(1)
    work.record_picture(work.record_principal())
    work.record_moduli()
    rec.heading("section.first_heading")
    work.record_first_moment()
    if loaded.moment is None and loaded.normal is None:
        rec.unused("E", "there is no normal stress")
    if not _forces(loaded):
        if rec.problem.allowable:
            raise UnsolvableError(
                "There is an allowable stress, but no force.", "Add `forces: {M: 10 kNm}`.", about="allowable"
            )
        return
    _solve_stresses(rec, worked_section, loaded)


def _solve_stresses(rec: Recorder, worked_section: SectionInUnits, loaded: LoadedSection) -> None:
    rec.heading("stress.heading")
    normals, greatest = worked_section.record_stresses(loaded.moment, loaded.normal, loaded.shear, loaded.modulus)
    for side, value in normals.items():
        rec.answer(f"sigma.{side}", Answer(value, STRESS, rec.names("sigma", side), "tension"), headline=True)
        if loaded.modulus:
            rec.answer(f"strain.{side}", Answer(value / loaded.modulus, NUMBER, rec.names("varepsilon", side)))
    values = list(normals.values())
    outermost = stresses.are_outermost(worked_section.shape)
    if values and outermost:
        _file_extremes(rec, *values)
    if greatest is not None:
        source = None if greatest else ZERO
        rec.answer("tau.max", Answer(greatest, STRESS, rec.names("tau", "max"), source=source), headline=True)
    if rec.problem.allowable:
        if not outermost:
            cause = "Which corner has the greatest stress depends on the symbols."
            raise UnsolvableError(cause, "Give `values`.", about="allowable")
        untested = [Phrase("strength.kind", kind="shear")] if loaded.shear and greatest is None else []
        record_strength(rec, _demands(values, greatest), rec.problem.allowable, untested)


def _file_extremes(rec: Recorder, first: Exact, second: Exact) -> None:
    """σ_max and σ_min from the stresses in the two outer fibres, if their order is settled."""
    order = rec.given.sign(first - second)
    if order is None:
        return
    if order < 0:
        first, second = second, first
    for word, value in (("max", first), ("min", second)):
        rec.answer(f"sigma.{word}", Answer(value, STRESS, rec.names("sigma", word), "tension", source=value))


def _demands(normals: list[Exact], shear: Exact | None) -> list[Demand]:
    """The stresses to compare with the allowable ones."""
    demands = [Demand("tension", stress) for stress in normals]
    demands += [Demand("compression", -stress) for stress in normals]
    if shear:
        demands.append(Demand("shear", shear))
    return demands
