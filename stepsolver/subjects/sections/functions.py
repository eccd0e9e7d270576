"""σ, ε, S and τ as formulas in the height η above the centroid, and on a beam in its coordinate too."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Y
from stepsolver.model.units import FORCE, MOMENT, NUMBER, STRESS, VOLUME, Dimension
from stepsolver.steps.formula import Formula, Integral, Number, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.sections.bands import Band, joined
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.properties import topics
from stepsolver.working.labels import name_of
from stepsolver.working.lines import lettered, rule_of

QUANTITIES = ("sigma", "strain", "S", "tau")


class Stretch(NamedTuple):
    """The internal forces; along a beam they are functions of its `coordinate` on the interval of this `name`."""

    moment: Exact
    normal: Exact
    shear: Exact
    coordinate: sp.Symbol | None = None
    name: Phrase | None = None


def asked_functions(rec: Recorder) -> list[str]:
    return [quantity for quantity in QUANTITIES if topics(f"{quantity}.function")[0] in rec.problem.find]


class _Functions:
    def __init__(self, rec: Recorder, section: SectionInUnits) -> None:
        self.rec, self.section, self.shape, self.units = section.own(rec), section, section.shape, section.units
        self.height = rec.names("eta") if self.shape.properties.centroid.y else Y
        self.numeric = not self.shape.properties.ix.symbols
        self.counts = dict.fromkeys(QUANTITIES, 0)

    def _shown(self, value: Exact) -> Formula:
        return Number(value, decimal=self.numeric)

    def _line(
        self,
        quantity: str,
        of: Stretch | None,
        sides: Sequence[Formula | Phrase],
        dimension: Dimension,
        note: Phrase | None,
    ) -> Equation:
        """The first is filed as `sigma.function`, and the next as `sigma.function.2`."""
        rec, formula = self.rec, sides[-1]
        assert isinstance(formula, Formula)
        name = rec.names({"strain": "varepsilon", "S": rec.notation.first_moment}.get(quantity, quantity))
        label = Phrase("function.label", name=name, along=of and of.coordinate, height=self.height)
        self.counts[quantity] += 1
        key = f"{quantity}.function.{self.counts[quantity]}".removesuffix(".1")
        back = self.units.back(formula.value, dimension)
        rec.answer(key, Answer(back, dimension, label, source=back), True, note, self.units.units)
        return equation(label.standing_for(formula.value), *sides, self._shown(formula.value), note=note)

    def record_normal(self, stretches: Sequence[Stretch], modulus: Exact | None, asked: Sequence[str]) -> None:
        """σ = N/A - M·η/I, and ε = σ/E."""
        rec, shape, lines = self.rec, self.shape, []
        for each in stretches:
            moment = lettered(name_of(rec, "M"), self._shown(self.units.convert(each.moment, MOMENT)))
            normal = lettered(name_of(rec, "N"), self._shown(self.units.convert(each.normal, FORCE)))
            terms = (normal / shape.area, -(times(moment, self.height) / shape.inertia))
            stress = add(term for term in terms if term.value)
            lines.append(self._line("sigma", each, [rule_of(stress), stress], STRESS, each.name))
            if modulus and "strain" in asked:
                strain = lettered("sigma", self._shown(stress.value)) / lettered(
                    "E", self.units.convert(modulus, STRESS)
                )
                lines.append(self._line("strain", each, [rule_of(strain), strain], NUMBER, each.name))
        rec.step("stress", Phrase("function.normal"), lines)

    def _at_height(self, value: Exact) -> Exact:
        return value.subs({Y: exact(self.height) + self.shape.properties.centroid.y})

    def _range(self, band: Band) -> Phrase:
        return Phrase("function.range", low=num(band.bottom - band.axis), x=self.height, high=num(band.top - band.axis))

    def record_shear(self, bands: Sequence[Band], stretches: Sequence[Stretch]) -> None:
        """S(η) = ∫ u·b du from η to the top, band by band, and τ = Q·S/(I·b)."""
        rec, u, lines = self.rec.resting_on(*topics("centroid.y")), self.rec.names("u"), []
        for band in bands:
            moment = self._shown(self._at_height(band.first_moment()))
            if not band.arcs:
                strip = times(u, band.plain.subs({Y: exact(u) + band.axis}))
                moment = add([band.above, Integral(strip, u, self.height, band.top - band.axis)])
            lines.append(self._line("S", None, [moment], VOLUME, self._range(band)))
        rec.step("first_moment", Phrase("function.first_moment", several=len(bands) > 1), lines)
        lines = []
        for each, band in ((each, band) for each in stretches for band in bands if band.width()):
            shear = lettered(name_of(rec, "Q"), self._shown(self.units.convert(each.shear, FORCE)))
            moment = lettered(rec.notation.first_moment, self._shown(self._at_height(band.first_moment())))
            stress = times(shear, moment) / times(self.shape.inertia, lettered("b", self._at_height(band.width())))
            note = Phrase("function.where", places=list(filter(None, [each.name, self._range(band)])))
            lines.append(self._line("tau", each, [rule_of(stress), stress], STRESS, note))
        if lines:
            rec.step("stress", Phrase("function.shear"), lines)


def record_functions(
    rec: Recorder, section: SectionInUnits, stretches: Sequence[Stretch], modulus: Exact | None
) -> None:
    """Those that `find` names."""
    asked, shape = asked_functions(rec), section.shape
    if not asked:
        return
    if shape.properties.ixy or shape.bands is None:
        cause = "Formulas over the height are given for one material, bent about a principal axis."
        raise UnsolvableError(cause, "Ask for the stress at `probes`.", about="find")
    work = _Functions(rec, section)
    work.rec.heading("function.heading")
    along = next((each.coordinate for each in stretches), None)
    units = {
        "length": section.units.units.length,
        "stress": section.units.units.name(STRESS),
        "along": rec.problem.units.length,
    }
    work.rec.remark(
        "function.height", height=work.height, shifted=work.height != Y, numeric=work.numeric, x=along, **units
    )
    if {"sigma", "strain"} & set(asked):
        work.record_normal(stretches, modulus, asked)
    if {"S", "tau"} & set(asked):
        work.record_shear(joined(shape.bands), stretches if "tau" in asked else [])
