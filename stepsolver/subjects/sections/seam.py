"""The shear flow q = Q·S/I through a seam, and the fasteners that carry it."""

from __future__ import annotations

from dataclasses import replace

from stepsolver.algebra.exact import Exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import FORCE, LENGTH, LINE_LOAD, VOLUME, Dimension, Units
from stepsolver.steps.formula import Formula, Known, add, num, termwise, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.sections.contacts import seams
from stepsolver.subjects.sections.in_units import SectionInUnits
from stepsolver.subjects.sections.model import Seam
from stepsolver.subjects.sections.properties import topics
from stepsolver.working.labels import name_of
from stepsolver.working.lines import found, lettered, result_of


class _SeamWork:
    def __init__(self, rec: Recorder, section: SectionInUnits, seam: Seam) -> None:
        self.section, self.shape, self.seam, self.units = section, section.shape, seam, section.units
        if rec.problem.units.force == "lb":  # nails are rated in pounds, not in kips
            self.units = replace(self.units, units=Units("lb", self.units.units.length))
        self.rec = section.own(rec).scoped(units=self.units.units)
        self.count = len(seams(self.shape.section, seam.holds, rec.given.sample))
        self.alike = self.count == 2 and self.shape.symmetric[0]

    def datum(self, name: str | Phrase, value: Exact, dimension: Dimension) -> Formula:
        return lettered(name, self.units.number(self.units.convert(value, dimension)))

    def step(
        self, phrase: Phrase | None, key: str, name: tuple[str, ...], formula: Formula, dimension: Dimension
    ) -> Known:
        line = found(self.rec, self.rec.names(*name), formula, dimension, self.units)
        self.rec.step("seam", phrase, [line])
        if key:
            answer = Answer(self.units.back(line.result, dimension), dimension, line.defines)
            self.units.file(self.rec, f"seam.{key}", answer, headline=not self.rec.problem.asked and key != "S")
        return result_of(line)

    def _first_moment(self, axis: int, sign: int) -> Formula:
        """ΣAᵢ·(yᵢ - y_C) of the parts that are held on, times `sign`."""
        work = self.section.work
        held = [n for n, part in enumerate(work.parts) if part.name == self.seam.holds]
        centre, terms = num(self.shape.properties.centroid[axis]), []
        for n in held:
            place = num(work.by_part[n].centroid[axis])
            terms.append(times(work.formulas[n].area, place - centre if sign > 0 else centre - place))
        return add(terms)

    def flow_per_force(self) -> tuple[Formula, Formula]:
        """S over I; or, where I_xy is not zero, (I_y·S_x - I_xy·S_y) over (I_x·I_y - I_xy²)."""
        rec, shape, skew = self.rec, self.shape, bool(self.shape.properties.ixy)
        sign, letter = rec.given.sign(self._first_moment(1, 1).value) or 1, rec.notation.first_moment
        rec.figure(Figure([replace(self.section.view([]), held=self.seam.holds)], beside=True))
        phrase = Phrase("seam.first_moment", name=self.seam.holds, skew=skew, count=self.count)
        first = self.step(phrase, "S", (letter, *shape.axis(0) * skew), self._first_moment(1, sign), VOLUME)
        if not skew:
            return first, shape.inertia
        other = self.step(None, "", (letter, "y"), self._first_moment(0, sign), VOLUME)
        above = shape.sideways_inertia * first - shape.product_of_area * other
        return termwise(above, rec.given.sign(above.value) or 1), shape.determinant


def record_seam(rec: Recorder, section: SectionInUnits, seam: Seam, shear: Exact | None) -> None:
    """The spacing s = F/q that a shear force allows; the force that a spacing allows; or, with both, F = q·s."""
    work = _SeamWork(rec.resting_on(*topics("centroid.y")), section, seam)
    above, under = work.flow_per_force()
    if not above.value:
        cause = f"No shear flows through the seam: the centroid of '{seam.holds}' lies on the neutral axis."
        raise UnsolvableError(cause, "Name a part that lies to one side of it.", about="seam")
    capacity = seam.capacity and work.datum("F", seam.capacity, FORCE)
    spacing = seam.spacing and work.datum("s", seam.spacing, LENGTH)
    if shear:
        size = work.datum(Phrase("label.size", name=name_of(rec, "Q")), shear * (rec.given.sign(shear) or 1), FORCE)
        flow = work.step(
            Phrase("seam.flow", count=work.count), "flow", ("q", "s"), times(size, above) / under, LINE_LOAD
        )
        if work.alike:
            work.step(Phrase("seam.each"), "", ("q", "1"), flow / 2, LINE_LOAD)
        if capacity:
            work.step(Phrase("seam.spacing", count=work.count), "spacing", ("s", "max"), capacity / flow, LENGTH)
        if spacing:
            force = work.step(Phrase("seam.force"), "force", ("F", "s"), flow * spacing, FORCE)
        if spacing and capacity:
            work.rec.step("verdict", Verdict([(force.value, capacity.value)], rec.given).sentence("seam.verdict"))
    if capacity and spacing and (not shear or topics("seam.Q")[0] in rec.problem.find):
        key = "" if shear else "flow"
        flow = work.step(Phrase("seam.allowed_flow"), key, ("q", "max"), capacity / spacing, LINE_LOAD)
        work.step(Phrase("seam.allowed_force"), "Q", (rec.notation.shear, "max"), times(flow, under) / above, FORCE)
