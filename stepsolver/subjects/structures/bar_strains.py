"""The stress, the strain and the change of length of a bar."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.exact import Exact, total
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Interval, S
from stepsolver.model.keys import Key
from stepsolver.model.problem import Problem
from stepsolver.model.units import AREA, DEFLECTION, FORCE, LENGTH, NUMBER, STRESS, Dimension
from stepsolver.steps.formula import Formula, Integral, add, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation
from stepsolver.subjects.sections.geometry import section_properties
from stepsolver.subjects.sections.part_formulas import own_formulas
from stepsolver.subjects.structures.loads import Temperature
from stepsolver.subjects.structures.model import Rigidity, Structure
from stepsolver.subjects.structures.statics.state import State
from stepsolver.subjects.structures.topics import function_of
from stepsolver.working.labels import ends_of, name_of
from stepsolver.working.lines import found, lettered
from stepsolver.working.working_units import WorkingUnits

QUANTITIES = ("sigma", "strain", "elongation")


def bar_keys(rec: Recorder, state: State) -> dict[Interval, list[Key]]:
    """What `find` asks of each member."""
    members = {frozenset(point.name for point in interval.ends): interval for interval in state.structure.intervals}
    asked: dict[Interval, list[Key]] = {}
    for key in rec.problem.find:
        if key.quantity in QUANTITIES and not key.end and frozenset(key.places) in members:
            asked.setdefault(members[frozenset(key.places)], []).append(key)
    return asked


def _area_of(rigidity: Rigidity) -> Exact | None:
    if "A" in rigidity.data:
        return rigidity.data["A"].value
    return rigidity.area or (rigidity.section and section_properties(rigidity.section).area) or None


def bar_units(problem: Problem, structure: Structure, own_forces: bool = False) -> WorkingUnits:
    """Those of a section, if the members are given in numbers. With `own_forces`, only its lengths."""
    data = [each.stiffness for each in structure.restraints]
    for member in structure.bars or structure.intervals:
        data += [member.length, structure.rigidity[member].axial, _area_of(structure.rigidity[member])]
    if any(each and each.symbols for each in data) or (problem.symbolic and not own_forces):
        return WorkingUnits(problem, problem.units, stated=False)
    small = problem.units.small
    return WorkingUnits(problem, replace(small, force=problem.units.force) if own_forces else small)


class ElasticBar:
    """Its data, each under its letter."""

    def __init__(self, rec: Recorder, structure: Structure, bar: Interval, units: WorkingUnits) -> None:
        self.rec, self.bar, self.units, self.rigidity = rec, bar, units, structure.rigidity[bar]
        self.strains = [strain for strain in structure.strains if bar in strain.intervals]
        self.area = _area_of(self.rigidity)

    def name(self, letter: str) -> sp.Symbol:
        return self.rec.names(letter, self.bar.start.name, self.bar.end.name)

    def datum(self, name: object, value: Exact, dimension: Dimension) -> Formula:
        return lettered(str(name), self.units.convert(value, dimension))

    def area_lines(self) -> list[Equation]:
        """The line that finds the area of its section, unless the page has one."""
        section, name = self.rigidity.section, self.name("A")
        if not section or "A" in self.rigidity.data or self.rec.has(name):
            return []
        self.rec.promise(name)
        parts = section.scaled(self.units.factor(LENGTH)).parts
        return [found(self.rec, name, add(own_formulas(part, self.rec.given).area for part in parts), AREA)]

    @property
    def stiffness(self) -> Formula:
        modulus, axial = self.rigidity.modulus, self.rigidity.axial
        assert axial is not None
        if modulus and self.area and modulus * self.area == axial:
            return self.datum("E", modulus, STRESS) * self.datum("A", self.area, AREA)
        return self.datum("EA", axial, FORCE)

    def _thermal(self, length: Formula) -> Iterator[Formula]:
        for strain in self.strains:
            if isinstance(strain, Temperature) and strain.strain:
                rise = strain.strain / strain.expansion
                yield times(lettered("alpha_T", strain.expansion), lettered("DeltaT", rise), length)

    @property
    def misfit(self) -> Formula:
        """How much too long it was made."""
        excess = (
            total(strain.strain for strain in self.strains if not isinstance(strain, Temperature)) * self.bar.length
        )
        return self.datum("e", excess, LENGTH) if excess else num(0)

    def strain(self, force: Formula) -> Formula:
        """ε = N/EA + α·ΔT."""
        return add([force / self.stiffness if self.rigidity.axial else 0, *self._thermal(num(1))])

    def elongation(self, force: Formula) -> Formula:
        """Δl = N·l/EA + α·ΔT·l."""
        length, elastic = self.datum("l", self.bar.length, LENGTH), num(0)
        if self.rigidity.axial:
            elastic = times(force, length) / self.stiffness
        if S in elastic.value.symbols:
            elastic = Integral(force / self.stiffness, S, 0, length.value)
        return add([elastic, *self._thermal(length)])


def _formula(bar: ElasticBar, key: Key, normal: Exact) -> tuple[str, Formula, Dimension]:
    force, axial = bar.datum(name_of(bar.rec, "N"), normal, FORCE), bar.rigidity.axial
    if S in normal.symbols | (axial or normal).symbols and key.quantity != "elongation":
        raise UnsolvableError(f"{key} changes along the member.", "Ask for sigma.max, or use `probes`.", about="find")
    if key.quantity == "sigma":
        if not bar.area:
            raise UnsolvableError(
                f"{key} needs the area of {bar.bar.name}.", "Give it an `A` or a `section`.", about="find"
            )
        return "sigma", force / bar.datum("A", bar.area, AREA), STRESS
    if not axial and "EA" not in bar.rigidity.rigid:
        raise UnsolvableError(
            f"{bar.bar.name} is taken not to stretch.", "Give it an `EA`, or `E` and `A`.", about="find"
        )
    if key.quantity == "strain":
        return "varepsilon", bar.strain(force), NUMBER
    return "Deltal", bar.elongation(force), DEFLECTION


def _record_bar(bar: ElasticBar, normal: Exact, keys: list[Key], first: bool) -> None:
    rec, lines = bar.rec, bar.area_lines()
    for key in sorted(keys, key=lambda key: QUANTITIES.index(key.quantity)):
        letter, formula, dimension = _formula(bar, key, normal)
        sense = "tension" if key.quantity == "sigma" else None
        sign = rec.given.sign(formula.value) if key.quantity == "elongation" else None
        note = Phrase("bar_strain.sense", longer=sign > 0) if sign else None
        lines.append(found(rec, bar.name(letter), formula, dimension, sense=sense, note=note))
        answer = Answer(bar.units.back(formula.value, dimension), dimension, lines[-1].defines, sense)
        rec.answer(key, answer, key in rec.problem.find, note, rec.units)
    units = bar.units.units if bar.units.units != rec.problem.units else None
    phrase = Phrase(
        "bar_strain.of", bar=bar.bar, first=first, force=units and units.force, length=units and units.length
    )
    needs = function_of("N", bar.bar), name_of(rec, "N", *ends_of(bar.bar))
    rec.resting_on(*needs).step("stress", phrase, lines)


def record_bar_strains(rec: Recorder, state: State, lengthening: Sequence[Interval] = ()) -> None:
    """What `find` asks of each member, and the change in length of the `lengthening` ones."""
    asked, units = bar_keys(rec, state), bar_units(rec.problem, state.structure)
    for bar in lengthening:
        if all(key.quantity != "elongation" for key in asked.setdefault(bar, [])):
            asked[bar].append(Key("elongation", ends_of(bar)))
    for number, (bar, keys) in enumerate(asked.items()):
        if not number:
            rec.heading("bar_strain.heading", asked=list({key.quantity for each in asked.values() for key in each}))
        elastic = ElasticBar(rec.scoped(units=units.units), state.structure, bar, units)
        _record_bar(elastic, state.forces[bar].N, keys, first=not number)
