"""The critical load and stress about each axis, and the slenderness."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from stepsolver.algebra.exact import ONE, PI, ZERO, Exact, exact, fraction
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import FORCE, LENGTH, NUMBER, STRESS
from stepsolver.steps.formula import Formula, Radical, num, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.pictures import Figure
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import equation
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.columns import ENDS
from stepsolver.subjects.columns.euler import record_equation, record_mode
from stepsolver.subjects.columns.model import Column
from stepsolver.subjects.columns.pictures import EulerCurve
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.lines import rule_of

_USUAL_FACTORS = (ONE, exact(2), fraction(7, 10), fraction(1, 2))


class Sizes(NamedTuple):
    """Of the section, each under its letter. `inertia` goes by its axis, or by "" if only one counts."""

    inertia: Mapping[str, Formula]
    area: Formula | None = None
    reach: Formula | None = None  # to the fibre on the side of an eccentric load
    skew: bool = False  # x and y are not its principal axes


def at_most(value: Exact, limit: Exact, calc: Calculation) -> Verdict:
    return Verdict([(value.subs(calc.given.values), limit.subs(calc.given.values))], calc.given)


def record_lengths(calc: Calculation, column: Column) -> dict[str, Result]:
    """The mode for each pair of ends, and from it the effective length about each axis."""
    calc.rec.heading("column.euler_heading")
    record_equation(calc)
    derived = {axis: ENDS[0] if held.factor or not held.ends else held.ends for axis, held in column.about.items()}
    several, modes = len(set(derived.values())) > 1, dict[str, Result]()
    given = any(held.factor for held in column.about.values())
    if given:
        calc.rec.remark("column.pinned_first")
    for axis, ends in derived.items():
        if ends not in modes:
            if several:
                calc.rec.subheading("column.about", axis=axis, ends=ends)
            modes[ends] = record_mode(calc, ends, *["0" if column.about[axis].factor else axis] * (several or given))
    calc.rec.heading("column.length_heading")
    spans = {"L" if column.held_alike else f"L_{axis}": held.length for axis, held in column.about.items()}
    calc.record_units(
        [
            *((name, length, LENGTH) for name, length in spans.items()),
            ("P", column.load or ZERO, FORCE),
            ("E", column.modulus, STRESS),
        ]
    )
    lengths = {}
    for axis, held in list(column.about.items())[: 1 if column.held_alike else 2]:
        factor = calc.datum("K", held.factor, NUMBER) if held.factor else calc.use(modes[derived[axis]])
        others = (each for each in _USUAL_FACTORS if abs(float(each) - factor.value.at(calc.given.sample)) > 0.01)
        formula = times(mistakable(factor, "effective_length", *others), calc.datum("L", held.length, LENGTH))
        lengths[axis] = calc.find(
            calc.names("L", "e" if column.held_alike else f"e,{axis}"), formula, LENGTH, link="fit"
        )
    words = Phrase("column.lengths")
    calc.show("buckling", words, list(lengths.values()), needs=[each.name for each in modes.values()] * given)
    if column.held_alike:
        calc.file("length.effective", lengths["x"])
    return {"y": lengths["x"]} | lengths


class Buckling:
    """`critical` is the least load, unless a size that is sought leaves open which that is."""

    def __init__(self, calc: Calculation, column: Column, lengths: Mapping[str, Result], sizes: Sizes) -> None:
        self.calc, self.column, self.sizes = calc, column, sizes
        self.lengths = {axis: lengths[axis or "x"] for axis in sizes.inertia}
        self.modulus = calc.datum("E", column.modulus, STRESS)
        self.loads: dict[str, Result] = {}
        self.critical: Result | None = None
        self.axis = ""

    def record_loads(self) -> None:
        calc, inertia = self.calc, self.sizes.inertia
        calc.rec.heading("column.load_heading")
        for axis, moment in inertia.items():
            length = calc.use(self.lengths[axis])
            squared = mistakable(length**2, "not_squared", length.value)
            formula = times(num(PI) ** 2, self.modulus, moment) / squared
            if self.column.section and moment.value.symbols:  # a fraction of its own
                formula = times(times(num(PI) ** 2, self.modulus) / squared, moment)
            self.loads[axis] = calc.find(calc.names("P", ",".join(filter(None, ("cr", axis)))), formula, FORCE)
        for axis in () if self.sizes.skew else "xy":
            calc.file(f"P.cr.{axis}", self.loads.get(axis) or self.loads[""])
        words = Phrase("column.loads", two=len(inertia) > 1, skew=self.sizes.skew, alike=bool(self.column.section))
        calc.show("buckling", words, list(self.loads.values()))
        values = [load.value for load in self.loads.values()]
        if (greatest := calc.given.greatest([-value for value in values])) is None:
            if calc.unknown:
                return
            cause = "About which axis the column buckles depends on the symbols."
            raise UnsolvableError(cause, "Give `values`, or settle it with `assume`.", about="section")
        self.axis = list(self.loads)[values.index(-greatest)]
        self.critical = self.loads[self.axis]
        if len(values) > 1:
            others = [each.line.result for each in self.loads.values() if each is not self.critical]
            self.critical = calc.find(
                calc.names("P", "cr"), mistakable(calc.use(self.critical), "strong_axis", *others), FORCE
            )
            words = Phrase("column.lesser", axis=self.axis, alike=values[0] == values[1])
            words = words.claiming(*(Assertion(-greatest, value, at_most=True) for value in values))
            calc.show("buckling", words, [self.critical], needs=[each.name for each in self.loads.values()])
        calc.file("P.cr", self.critical, usual=True)

    def record_slenderness(self, usual: bool) -> None:
        """σ_cr = P_cr/A = π²E/λ², which holds only below the yield stress."""
        calc, area = self.calc, self.sizes.area
        if area is None or self.critical is None:
            return
        calc.rec.heading(
            "column.slenderness_heading",
            both=usual or any(key.quantity.startswith("slenderness") for key in calc.problem.find),
        )
        stress = calc.file(
            "sigma.cr", calc.find(calc.names("sigma", "cr"), calc.use(self.critical) / area, STRESS), usual
        )
        radius = calc.find(
            calc.names("r", *filter(None, [self.axis])), Radical(self.sizes.inertia[self.axis] / area), LENGTH
        )
        slenderness = calc.find(
            calc.names("lambda"), calc.use(self.lengths[self.axis]) / calc.use(radius), NUMBER, link="fit"
        )
        calc.file("slenderness", slenderness, usual)
        calc.show("buckling", Phrase("column.stress"), [stress])
        calc.show(
            "buckling",
            Phrase("column.slenderness", axis=self.axis),
            [radius, slenderness],
            needs=[self.critical.name] * bool(self.axis),
        )
        if not stress.line.result.symbols:
            again = times(num(PI) ** 2, self.modulus) / calc.use(slenderness) ** 2
            line = equation(rule_of(again), again, stress.line.result, dimension=STRESS, check="slenderness")
            calc.rec.checking(stress.name, slenderness.name).step("check", Phrase("column.check"), [line])
        if self.column.strength:
            self._record_yield_limit(calc.datum("sigma_Y", self.column.strength, STRESS), stress, slenderness, usual)

    def _record_yield_limit(self, strength: Formula, stress: Result, slenderness: Result, usual: bool) -> None:
        calc = self.calc
        limit = calc.find(calc.names("lambda", "Y"), times(PI, Radical(self.modulus / strength)), NUMBER)
        calc.file("slenderness.limit", limit)
        verdict = at_most(stress.line.result, strength.value, calc)
        figure = (
            None
            if verdict.holds is None
            else Figure([EulerCurve(limit.line.result, slenderness.line.result)], beside=True)
        )
        calc.rec.want(*[limit.name] * usual)
        rec = calc.giving(limit).resting_on(slenderness.name)
        rec.step("buckling", Phrase("column.limit"), [limit.line], figure=figure)
        rec.step("verdict", verdict.sentence("column.elastic"))
        if not (calc.unknown or calc.is_usual):
            calc.rec.resting_on(stress.name).step("verdict", verdict.sentence("column.below_yield"))
