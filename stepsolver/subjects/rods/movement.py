"""The displacements of a bar, or the angles of a shaft: summed from the anchor, whose condition fixes the constant."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.calculus import antiderivative, derivative
from stepsolver.algebra.exact import ONE, PI, Exact
from stepsolver.model.geometry import Point, X
from stepsolver.model.units import ANGLE, LENGTH, MOMENT
from stepsolver.steps.formula import Formula, Number, add, num, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.rods.forces import Forces
from stepsolver.subjects.rods.model import Part, Rod, Support
from stepsolver.working.calculation import Result
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.lines import rule_of

DIAGRAMS = "diagrams"
_LONGEST_SUM = 4


class Movement:
    def __init__(self, forces: Forces) -> None:
        self.forces, self.deformation, self.assembly, self.action = (
            forces,
            forces.deformation,
            forces.assembly,
            forces.action,
        )
        self.calc, self.rec = self.deformation.calc, self.deformation.calc.rec
        self.changes: dict[Part, Result] = {}
        self.moved: dict[Point, Result] = {}
        self.shapes: dict[Part, Exact] = {}  # u(x) or φ(x), in the units of `calc`

    def with_degrees(self, result: Result) -> Result:
        """An angle is given in degrees too."""
        angle = result.line.result.subs(self.calc.given.values)
        if not self.action.twists or angle.symbols or not angle:
            return result
        return replace(
            result, line=replace(result.line, note=Phrase("rod.degrees", angle=Quantity(angle * 180 / PI, ANGLE)))
        )

    def record_changes(self, stated: bool, converted: Callable[[sp.Symbol], str]) -> None:
        """If the law is `stated` already, it is not said again. `converted` names the change of a force's units."""
        for part in self.assembly.parts:
            sides = self.deformation.change(part, self.calc.use(self.forces.found[part]))
            self.changes[part] = self.with_degrees(
                self.deformation.find(self.deformation.name(part), sides, self.action.moves_by)
            )
        words = Phrase("rod.changes", twists=self.action.twists) if stated else self.deformation.law()
        self.calc.giving(*self.changes.values()).step("deformation", words)
        for part, change in self.changes.items():
            needs = [converted(self.forces.found[part].name)] * (self.deformation.scaled(ONE) != 1)
            self.calc.show("deformation", None, [change], needs=needs)

    def apart(self, start: Point, end: Point) -> Formula:
        """The movement of `end` less that of `start`."""
        rod = self.assembly.rod_of(start)
        parts = rod.between(start, end)
        return add(
            times(rod.way(start, end), self.deformation.with_misfit(part, self.calc.use(self.changes[part])))
            for part in parts
        )

    def _find(self, point: Point, formula: Formula) -> Result:
        sense = None if self.action.twists else "up" if self.assembly.upright else "right"
        name = self.calc.names(self.action.movement[0], point.name)
        self.moved[point] = self.with_degrees(self.calc.find(name, formula, self.action.moves_by, sense=sense))
        return self.moved[point]

    def record_points(self) -> None:
        """A shaft that hangs on its gear comes after the other."""
        forces = self.forces
        for rod in sorted(self.assembly.rods, key=lambda rod: rod is forces.driven):
            anchor, start = forces.anchors[rod], num(0)
            words = Phrase("rod.anchor", twists=self.action.twists, point=anchor, held=bool(rod.supports))
            if rod is forces.driven:
                other = next(gear for gear in self.assembly.gears if gear is not anchor)
                start = -(times(self.calc.use(self.moved[other]), forces.radius(other)) / forces.radius(anchor))
                words = Phrase("rod.rolling")
            first, results = self._find(anchor, start), []
            for point in sorted(rod.points, key=lambda point: len(rod.between(anchor, point)))[1:]:
                results.append(self._find(point, self._from(rod, anchor, point)))
            self.calc.giving(first, *results).step("boundary_condition", words, [first.line])
            self.calc.show(
                "displacement", Phrase("rod.summed", twists=self.action.twists) if len(rod.chain) > 1 else None, results
            )

    def _from(self, rod: Rod, anchor: Point, point: Point) -> Formula:
        held = next((each for each in self.forces.spare if each.point is point and not each.stiffness), None)
        if held:
            return (
                times(rod.way(anchor, point), self.calc.datum("delta", held.gap, self.action.moves_by))
                if held.gap
                else num(0)
            )
        if len(rod.between(anchor, point)) > _LONGEST_SUM:
            anchor = rod.points[rod.points.index(point) - rod.way(anchor, point)]
        return add(
            [self.calc.use(self.moved[anchor]) if self.moved[anchor].line.result else 0, self.apart(anchor, point)]
        )

    def record_compatibility_check(self) -> None:
        """The changes, worked from the forces that were found, must meet each support."""
        for support in (each for each in self.forces.spare if not each.stiffness):
            rod = self.assembly.rod_of(support.point)
            ends = sorted((self.forces.anchors[rod], support.point), key=rod.points.index)
            summed = self.apart(*ends)
            line = equation(
                rule_of(summed),
                summed,
                self.calc.units.convert(support.gap, self.action.moves_by),
                dimension=self.action.moves_by,
                check="compatibility",
            )
            parts = rod.between(*ends)
            rec = self.rec.checking(*(self.changes[part].name for part in parts)) if parts[1:] else self.rec.in_full()
            rec.step("check", Phrase("rod.meets", start=ends[0], end=ends[1], gap=bool(support.gap)), [line])

    def record_open_gap(self, support: Support) -> None:
        rod, moved = self.assembly.rod_of(support.point), self.moved[support.point]
        reach = moved.line.result * rod.way(self.forces.anchors[rod], support.point)
        words = Phrase(
            "rod.stays_open",
            point=support.point,
            gap=self.calc.typed(support.gap, self.action.moves_by),
            name=self.forces.reaction_name(support.point),
        )
        claim = Assertion(reach, self.calc.units.convert(support.gap, self.action.moves_by), at_most=True)
        self.rec.resting_on(moved.name).step("verdict", words.claiming(claim))

    def rate(self, part: Part) -> Formula:
        """du/dx = N/EA + α·ΔT, or dφ/dx = T/GJ. A misfit is spread along its part."""
        elastic = self.calc.use(self.forces.found[part]) / self.deformation.stiffness(part.member)
        misfit = (
            self.calc.datum("e", part.misfit, LENGTH) / self.calc.datum("l", part.length, LENGTH) if part.misfit else 0
        )
        return add([elastic, self.deformation.thermal(part, self.calc), misfit])

    def record_shapes(self) -> None:
        """Where the rate varies, it is integrated, and the constant follows from the movement at one end."""
        rec, count = self.rec.in_full() if self.calc.problem.allowable else self.rec.if_needed(DIAGRAMS), 0
        for rod in self.assembly.rods:
            for part in rod.chain:
                rate, near = (
                    self.rate(part),
                    part.start if rod.way(self.forces.anchors[rod], part.start) > 0 else part.end,
                )
                place, known = self.calc.units.convert(near.at.x, LENGTH), self.calc.use(self.moved[near])
                primitive = antiderivative(rate.value, X, place)
                self.shapes[part] = primitive - primitive.subs({X: place}) + known.value
                if X not in rate.value.symbols:
                    continue
                count += 1
                constant = self.calc.names("C", count)
                function = Function(
                    self.calc.names(self.action.movement[0]),
                    X,
                    Number(primitive, decimal=self.calc.units.stated) + constant,
                )
                rule = Phrase("label.antiderivative", integrand=rate.named(), x=X)
                rec.step(
                    "integration",
                    Phrase("rod.inside", start=part.start, end=part.end),
                    [equation(function.at(), rule, function.body)],
                )
                lead = Phrase("label.equals", left=function.at(place), right=known.named())
                condition = Condition(
                    "boundary_condition",
                    Phrase("rod.at_the_end", point=near),
                    lead,
                    num(primitive.subs({X: place})) + constant,
                    known,
                )
                solve_in_turn(
                    rec, [condition], {constant: Sought(self.action.moves_by, "integration_constant")}, stepwise=True
                )
                whole = Function(function.name, X, Number(self.shapes[part], decimal=self.calc.units.stated))
                rec.step("integration", None, [equation(whole.at(), whole.body)])

    def record_slope_checks(self) -> None:
        """dN/dx = -p and du/dx = N/EA + α·ΔT, on each part."""
        lines, even = list[Equation](), list[Equation]()  # where the rate is even, the check only retraces the working
        for part in (part for rod in self.assembly.rods for part in rod.chain):
            lead, rate = Phrase("rod.span", start=part.start, end=part.end), self.rate(part)
            if part.load and not self.assembly.rod_of(part.start).alongside(part):
                force = Function(self.forces.found[part].name, X, num(self.forces.found[part].line.result))
                load = Phrase("rod.against_the_load", twists=self.action.twists).standing_for(
                    -self.calc.units.convert(part.load, self.action.per_length)
                )
                lines.append(
                    equation(force.rate(), derivative(force.body.value, X), load, lead=lead, check="schwedler")
                )
            slope = Function(self.calc.names(self.action.movement[0]), X, num(self.shapes[part])).rate()
            if X in rate.value.symbols:
                lines.append(
                    equation(slope, derivative(self.shapes[part], X), rule_of(rate), lead=lead, check="deformation")
                )
            elif rate.value:
                rise = self.calc.use(self.moved[part.end]) - self.calc.use(self.moved[part.start])
                chord = rise / self.calc.number(part.length, LENGTH)
                even.append(equation(slope, chord, rate.value, rule_of(rate), lead=lead, check="deformation"))
        words = Phrase("rod.slopes", twists=self.action.twists, loaded=any(part.load for part in self.assembly.parts))
        if lines or even:
            (self.rec.checking(DIAGRAMS) if lines else self.rec.in_full()).step("check", words, [*lines, *even])

    def record_energy(self) -> Result:
        """U = Σ ∫ N²/2EA dx, with R²/2k for each spring."""
        calc, sides = self.calc, list[list[Formula]]()
        for part in self.assembly.parts:
            force, stiffness = calc.use(self.forces.found[part]), self.deformation.stiffness(part.member)
            if X in force.value.symbols | stiffness.value.symbols:
                sides.append(self.deformation.along(part, force**2 / times(2, stiffness)))
            elif force.value:
                sides.append([times(force**2, calc.datum("l", part.length, LENGTH)) / times(2, stiffness)])
        for support in (each for each in self.forces.spare if each.stiffness):
            assert support.stiffness is not None
            spring = calc.datum("k", support.stiffness, self.action.spring)
            sides.append([calc.use(self.forces.reactions[support.point]) ** 2 / times(2, spring)])
        terms = [
            self.deformation.find(calc.names("U", *[number] * (len(sides) > 1)), each, MOMENT)
            for number, each in enumerate(sides, 1)
        ]
        energy = terms[0] if len(terms) == 1 else calc.find(calc.names("U"), add(map(calc.use, terms)), MOMENT)
        calc.show(
            "strain_energy", Phrase("rod.energy", twists=self.action.twists), list(dict.fromkeys([*terms, energy]))
        )
        return energy
