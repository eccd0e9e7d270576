"""How a part deforms: Δl = ∫ N/EA dx + α·ΔT·l, and φ = ∫ T/GJ dx."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.calculus import antiderivative
from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.model.geometry import X
from stepsolver.model.units import LENGTH, NUMBER, STRESS, TEMPERATURE, Dimension
from stepsolver.steps.formula import Captioned, Formula, Integral, Number, add, in_unknowns, num, times
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.sources import mistakable
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.rods.model import Assembly, Member, Part
from stepsolver.working.calculation import Calculation, Result
from stepsolver.working.labels import named
from stepsolver.working.lines import lettered, rule_of


def _is_redundant(assembly: Assembly) -> bool:
    return any(rod.beside or rod.supports[1:] for rod in assembly.rods)


class Deformation:
    """`sizes` holds the A or J that the page finds. If anything varies with x, `calc` is that of the statics."""

    def __init__(
        self, calc: Calculation, statics: Calculation, assembly: Assembly, sizes: Mapping[Member, Result]
    ) -> None:
        self.statics, self.assembly, self.action, self.sizes = statics, assembly, assembly.action, sizes
        self.calc = statics if assembly.tapers or assembly.line_loads else calc
        if self.calc is calc and _is_redundant(assembly) and not (calc.units.units.customary or calc.units.sizes):
            # So that a redundant has one unit throughout.
            self.calc = (
                statics
                if self.action.twists
                else calc.in_units(replace(calc.units.units, force=statics.units.units.force))
            )

    def size_value(self, member: Member) -> Exact | None:
        """In the problem's units."""
        return self.sizes[member].value if member in self.sizes else member.size

    def _rigidity(self, member: Member) -> Exact | None:
        size = self.size_value(member)
        return member.stiffness or (member.modulus * size if member.modulus and size else None)

    @property
    def is_known(self) -> bool:
        return all(map(self._rigidity, self.assembly.members))

    def letter(self, name: str, member: Member, value: Callable[[Member], Exact | None]) -> str | sp.Symbol:
        """With the member's index, where the members differ in that value."""
        return self.calc.names(name, member.index) if len(set(map(value, self.assembly.members))) > 1 else name

    def size(self, member: Member, calc: Calculation) -> Formula:
        if member in self.sizes:
            return calc.use(self.sizes[member])
        assert member.size is not None
        return calc.datum(
            self.letter(self.action.stiffness[1], member, lambda each: each.size), member.size, self.action.of_section
        )

    def stiffness(self, member: Member) -> Formula:
        letters = self.action.stiffness
        if member.stiffness:
            return self.calc.datum("".join(letters), member.stiffness, self.action.rigidity)
        assert member.modulus is not None
        return times(
            self.calc.datum(self.letter(letters[0], member, lambda each: each.modulus), member.modulus, STRESS),
            self.size(member, self.calc),
        )

    def thermal(self, part: Part, calc: Calculation) -> Formula:
        """α·ΔT."""
        if not part.temperature:
            return num(0)
        strain = times(
            calc.datum(
                self.letter("alpha", part.member, lambda each: each.data.get("alpha")),
                part.member.data["alpha"],
                NUMBER,
            ),
            calc.datum("DeltaT", part.temperature, TEMPERATURE),
        )
        return mistakable(strain, "no_heat", ZERO)

    def scaled(self, force: Exact) -> Exact:
        """From the units of the statics to these."""
        return force * self.statics.units.units.factor_to(self.calc.units.units, self.action.dimension)

    def name(self, part: Part) -> sp.Symbol:
        return self.calc.names(self.action.change[0], part.index)

    def law(self, unknown: bool = False) -> Phrase:
        units, parts = self.calc.units, self.assembly.parts
        facts = {"force": units.units.force, "length": units.units.length} if units.stated else {"force": None}
        scaled = self.scaled(ONE) != 1 and self.statics.units.units.name(self.action.dimension)
        return Phrase(
            "rod.law",
            twists=self.action.twists,
            heated=any(part.temperature for part in parts),
            scaled=scaled,
            unknown=unknown,
            **facts,
        )

    def along(self, part: Part, rate: Formula, more: Formula | None = None) -> list[Formula]:
        """∫ rate dx over the part, and `more`: the integral, and then its antiderivative between the limits."""
        start, end = (self.calc.units.convert(point.at.x, LENGTH) for point in (part.start, part.end))
        whole, primitive = Integral(rate, X, start, end), antiderivative(rate.value, X, start)
        between = Phrase(
            "rod.between", primitive=Number(primitive, decimal=self.calc.units.stated), start=start, end=end
        )
        return [
            add([side, more or 0])
            for side in (whole, Captioned(between, primitive.subs({X: end}) - primitive.subs({X: start})))
        ]

    def change(self, part: Part, force: Formula) -> list[Formula]:
        """The sides of its line."""
        stiffness, length = self.stiffness(part.member), self.calc.datum("l", part.length, LENGTH)
        thermal = times(self.thermal(part, self.calc), length)
        if X in force.value.symbols | stiffness.value.symbols:
            return self.along(part, force / stiffness, thermal)
        return [times(force, length) / stiffness + thermal]

    def open_change(
        self, part: Part, name: sp.Symbol, force: Exact, unknowns: Sequence[sp.Symbol]
    ) -> tuple[Equation, Formula]:
        """Its line in terms of the unknowns, and its result under its name."""
        sides = self.change(part, lettered(name, in_unknowns(self.scaled(force), unknowns)))
        result = in_unknowns(sides[0].value, unknowns)
        line = equation(named(self.name(part)), rule_of(sides[0]), *sides, result, dimension=self.action.moves_by)
        return line, lettered(self.name(part), result)

    def find(self, name: sp.Symbol, sides: Sequence[Formula], dimension: Dimension) -> Result:
        """A result whose line may have more than one side of working."""
        result = self.calc.find(name, sides[0], dimension)
        *working, last = result.line.written
        return replace(result, line=replace(result.line, written=(*working, *sides[1:], last)))

    def with_misfit(self, part: Part, change: Formula) -> Formula:
        """By how much the ends of the part move apart."""
        return change + self.calc.datum("e", part.misfit, LENGTH) if part.misfit else change
