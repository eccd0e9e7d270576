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


class Bench:
    """A section in the units it is worked in: N and mm, or kip and in, if it and its forces are all numbers."""

    def __init__(self, rec: Recorder, section: Section, numeric: bool) -> None:
        self.outer, units = rec, rec.problem.units
        self.small = numeric and not section_properties(section).ix.symbols
        self.rec = rec.scoped(units=units.small if self.small else None)
        self.shape = Shape(section.scaled(self.factor(LENGTH)), rec.given, rec.names)
        self.work = SectionWork(self.rec, self.shape, self.file)
        self.filing = True

    def factor(self, dimension: Dimension) -> Exact:
        units = self.outer.problem.units
        return units.factor_to(units.small, dimension) if self.small else ONE

    def file(self, key: str, answer: Answer, headline: bool) -> None:
        if self.filing:
            factor = self.factor(answer.dimension)
            answer = replace(answer, value=answer.value / factor, source=answer.source and answer.source / factor)
            self.outer.answer(key, answer, headline, units=self.rec.units)

    def stresses(
        self, moment: Exact | None, normal: Exact | None, shear: Exact | None, modulus: Exact | None = None
    ) -> tuple[Mapping[str | int, Exact], Exact | None]:
        """Takes and returns values in the problem's units."""
        rec, normals, greatest, profiles = self.rec.scoped(), dict[str | int, Exact](), None, []
        if moment is not None or normal is not None:
            forces = (moment or ZERO) * self.factor(MOMENT), (normal or ZERO) * self.factor(FORCE)
            normals, profile = stresses.record_normal(
                rec, self.shape, *forces, modulus and modulus * self.factor(STRESS)
            )
            profiles += [profile] if profile else []
        if shear is not None:
            greatest, profile = (
                stresses.record_shear(rec, self.shape, shear * self.factor(FORCE)) if shear else (ZERO, None)
            )
            profiles += [profile] if profile else []
        if profiles:
            rec.figure(
                Figure(
                    [SectionView(self.shape.section, self.shape.properties.centroid, None, profiles, dimensions=False)]
                )
            )
        scale = self.factor(STRESS)
        return {side: value / scale for side, value in normals.items()}, greatest and greatest / scale


def _forces(loaded: LoadedSection) -> dict[str, tuple[Exact, Dimension]]:
    given = {"M": (loaded.moment, MOMENT), "Q": (loaded.shear, FORCE), "N": (loaded.normal, FORCE)}
    return {name: (value, dimension) for name, (value, dimension) in given.items() if value is not None}


def _bench(rec: Recorder, loaded: LoadedSection) -> Bench:
    return Bench(rec, loaded.section, not any(value.symbols for value, _ in _forces(loaded).values()))


def _spoken(force: Exact, dimension: Dimension, units: Units) -> Quantity:
    """8 kNm, not 8·10⁶ Nmm."""
    large = force * units.factor_to(Units(), dimension)
    if units.customary or force.symbols or abs(float(large)) < 0.5:
        return Quantity(force, dimension, units)
    return Quantity(large, dimension, Units())


def state_section(rec: Recorder, loaded: LoadedSection) -> None:
    bench, units = _bench(rec, loaded), rec.problem.units
    forces = [
        Phrase("statement.given", name=num(name_of(rec, q)), value=_spoken(*given, units))
        for q, given in _forces(loaded).items()
    ]
    modulus = loaded.modulus and Quantity(loaded.modulus, STRESS, units)
    facts = [Phrase("section.statement", forces=forces, modulus=modulus, dimension=LENGTH if bench.small else None)]
    tasks = [Phrase("section.task", stresses=bool(forces)), *limit_tasks(rec)]
    record_statement(bench.rec, facts, tasks, [SectionView(bench.shape.section)])


def solve_section(rec: Recorder, loaded: LoadedSection) -> None:
    state_section(rec, loaded)
    bench = _bench(rec, loaded)
    work = bench.work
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
    rec.heading("stress.heading")
    normals, greatest = bench.stresses(loaded.moment, loaded.normal, loaded.shear, loaded.modulus)
    for side, value in normals.items():
        rec.answer(f"sigma.{side}", Answer(value, STRESS, rec.names("sigma", side), "tension"), headline=True)
        if loaded.modulus:
            rec.answer(f"strain.{side}", Answer(value / loaded.modulus, NUMBER, rec.names("varepsilon", side)))
    values = list(normals.values())
    outermost = stresses.are_outermost(bench.shape)
    if values and outermost and (order := rec.given.sign(values[0] - values[1])) is not None:
        for word, value in zip(("max", "min"), values[:: order or 1], strict=True):
            rec.answer(f"sigma.{word}", Answer(value, STRESS, rec.names("sigma", word), "tension", source=value))
    if greatest is not None:
        rec.answer(
            "tau.max",
            Answer(greatest, STRESS, rec.names("tau", "max"), source=None if greatest else ZERO),
            headline=True,
        )
    if rec.problem.allowable:
        if not outermost:
            cause = "Which corner has the greatest stress depends on the symbols."
            raise UnsolvableError(cause, "Give `values`.", about="allowable")
        demands = [
            Demand(kind, value * sign) for kind, sign in (("tension", 1), ("compression", -1)) for value in values
        ]
        record_strength(rec, [*demands, *([Demand("shear", greatest)] if greatest else [])], rec.problem.allowable)
