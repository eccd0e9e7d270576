"""A section in the units that it is worked in, for a problem of its own or for a member of a structure."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import X
from stepsolver.model.keys import Key
from stepsolver.model.units import FORCE, LENGTH, MOMENT, STRESS
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.subjects.sections import stresses
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.model import Loading, Section
from stepsolver.subjects.sections.pictures import SectionView, StressProfile
from stepsolver.subjects.sections.properties import SectionWork, Shape, topics
from stepsolver.subjects.sections.resultants import check_normal, check_shear
from stepsolver.working.working_units import WorkingUnits

_PROFILES_IN_A_ROW = 3


class SectionInUnits:
    """A section in the units it is worked in. Forces come in, and stresses go out, in the problem's units."""

    def __init__(self, rec: Recorder, section: Section, units: WorkingUnits, boxed: bool = True) -> None:
        """If `boxed`, the properties that the page has go into the box of answers, asked for or not."""
        self.outer, self.units, self.boxed = rec, units, boxed
        self.rec = rec.scoped(units=units.units)
        self.length = partial(units.convert, dimension=LENGTH)
        parts = (part.mapped(self.length, units.factor(LENGTH)) for part in section.parts)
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

    def own(self, rec: Recorder) -> Recorder:
        """With the section's symbols, for the purpose of `rec`."""
        own = self.rec.scoped()
        own.purpose = rec.purpose
        return own

    def converted(self, loading: Loading) -> Loading:
        convert = self.units.convert
        return Loading(
            convert(loading.moment, MOMENT), convert(loading.normal, FORCE), convert(loading.sideways, MOMENT)
        )

    def file_result(self, rec: Recorder, key: str, answer: Answer, headline: bool = True) -> None:
        """Files an answer that is in the working units, for the purpose of `rec`."""
        self.units.file(rec, key, replace(answer, value=self.units.back(answer.value, answer.dimension)), headline)

    def _keep(self, rec: Recorder, profile: StressProfile | None, place: Phrase | None) -> None:
        if profile and not rec.purpose.full_only:
            self._profiles.append(replace(profile, place=place, stated=self.units.stated))

    def record_normal(
        self, rec: Recorder, moment: Exact, normal: Exact, modulus: Exact | None = None, place: Phrase | None = None
    ) -> Mapping[str | int, Exact]:
        """Records σ from M and N, and returns it by fibre. At a `place` on a beam, its diagram stands beside it."""
        rec, shape, units = self.own(rec), self.shape, self.units
        forces = units.convert(moment, MOMENT), units.convert(normal, FORCE)
        profile = stresses.normal_profile(shape, *forces)
        if profile and place:
            rec.figure(Figure([self.view([replace(profile, place=place, stated=units.stated)])], beside=True))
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
        rec, shape, force = self.own(rec), self.shape, self.units.convert(shear, FORCE)
        greatest, profile = stresses.record_shear(rec, shape, self.units, force, throughout=place is None)
        self._keep(rec, profile, place)
        if (bands := shape.bands) and (profile or greatest) and not shape.section.is_rolled:
            size = force * (rec.given.sign(force) or 1)
            rec.in_full().postpone(lambda later: check_shear(later, bands, size, shape.properties.ix))
        return greatest and self.units.back(greatest, STRESS)

    def view(self, profiles: Sequence[StressProfile], placed: bool = False) -> SectionView:
        shape = self.shape
        return SectionView(shape.section, shape.properties.centroid, None, profiles, False, placed=(False, placed))

    def record_profiles(self) -> None:
        """The stresses found since the last figure, drawn beside the section."""
        for start in range(0, len(self._profiles), _PROFILES_IN_A_ROW):
            profiles = self._profiles[start : start + _PROFILES_IN_A_ROW]
            placed = not self.shape.symmetric[1] and len(profiles) < _PROFILES_IN_A_ROW
            self.rec.figure(Figure([self.view(profiles, placed)]))
        self._profiles = []


def symbols_of(section: Section) -> set[sp.Symbol]:
    """Those in its sizes."""
    whole = section_properties(section)
    return {symbol for value in (whole.area, whole.ix, *whole.centroid) for symbol in value.symbols} - {X}
