"""What the methods of end moments share: their equations tidied and solved, and the redundants that statics needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.algebra.linear import linear_form, solve_linear
from stepsolver.model.units import DEFLECTION, LENGTH
from stepsolver.steps.formula import Captioned, Formula, Negative, add, is_unity, num, ratio, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.statics.constraints import Constraint
from stepsolver.subjects.structures.statics.primary import Primary
from stepsolver.working.conditions import Sought, record_solution
from stepsolver.working.labels import named
from stepsolver.working.terms import signed


def _unrounded(node: Formula) -> Formula | None:
    """4/3 for 1.333, since the terms of an end moment nearly cancel."""
    number = node.value.rational
    if node.parts or number is None or number.denominator > 20 or 10**4 % number.denominator == 0:
        return None
    return ratio(int(number.numerator), int(number.denominator))


@dataclass
class Equations:
    """Linear equations in the `sought` unknowns. With the `factor` EI they are written and solved for EI·φ."""

    rec: Recorder
    sought: Mapping[sp.Symbol, Sought]
    factor: Formula = field(default_factory=lambda: num(1))
    residuals: list[Exact] = field(default_factory=list)
    normal_forms: list[Equation] = field(default_factory=list)

    def _unknown(self, name: sp.Symbol) -> Formula:
        if is_unity(self.factor):
            return num(name)
        return Captioned(Phrase("label.scaled", factor=self.factor, label=named(name)), times(self.factor, name))

    def collected(
        self, value: Exact, solution: Mapping[sp.Symbol, Exact] | None = None, in_fractions: bool = True
    ) -> Formula:
        """The constant, then one term for each unknown; or for its value in the `solution`."""
        given, factor = self.rec.given, self.factor.value
        slopes, rest = linear_form(value, self.sought)
        terms = [signed(rest, given)]
        for name in (name for name in self.sought if name in slopes):
            slope = signed(slopes[name] / factor, given)
            if in_fractions:
                slope = slope.rewritten(_unrounded)
            if solution:
                terms.append(times(slope, solution[name] * factor))
            else:
                terms.append(times(slope, self._unknown(name)))
        return add(terms)

    def tidied(self, residual: Exact) -> Equation:
        """Take up residual = 0. Returns it with the unknowns on the left, and with its number if there are several."""
        self.residuals.append(residual)
        slopes, rest = linear_form(residual, self.sought)
        leading = next(slopes[name] for name in self.sought if name in slopes)
        unknowns_side, constant = residual - rest, -rest
        if isinstance(signed(leading, self.rec.given), Negative):
            unknowns_side, constant = -unknowns_side, rest
        line = equation(self.collected(unknowns_side, in_fractions=False), constant, link="then")
        self.normal_forms.append(line)
        if len(self.sought) == 1:
            return line
        return replace(line, note=Phrase("conditions.number", number=len(self.residuals)))

    def solve(self) -> dict[sp.Symbol, Exact]:
        """Solve the equations taken up, and record the result."""
        values = solve_linear(self.residuals, self.sought)
        self.rec.settle(values)
        link, lines = "then", []
        if len(values) > 1:
            link = "and"
        for name, sought in self.sought.items():
            unknown = self._unknown(name)
            line = equation(unknown, values[name] * self.factor.value, dimension=sought.dimension, sense=sought.sense)
            # Marking replays the equation before a result, which only for a redundant is written in the unknown.
            if sought.kind == "redundant":
                line = replace(line, defines=name)
            lines.append(replace(line, link=link))
        if lines:
            normal_forms = []
            if is_unity(self.factor):
                normal_forms = self.normal_forms
            record_solution(self.rec, normal_forms, self.sought, lines)
        return values


def converted(name: sp.Symbol, movement: Exact) -> Equation:
    """A support's movement as it is given, and in the unit of the spans."""
    if movement.symbols:
        return equation(name, movement, dimension=LENGTH, link="and")
    typed = Phrase("label.flat", value=Quantity(movement, DEFLECTION)).standing_for(movement)
    return equation(name, typed, movement, dimension=LENGTH, link="and")


def record_in_usual_signs(
    rec: Recorder, primary: Primary, redundants: Mapping[Constraint, Formula]
) -> dict[Constraint, Exact]:
    """As reactions and as ordinates of the diagram, unless the method has found them under those very names."""
    lines = []
    for constraint, unknown in primary.unknowns(rec).items():
        formula = redundants[constraint]
        if rec.where.get(unknown.symbol) != formula.value:
            label = named(unknown.symbol).standing_for(formula.value)
            sides = (label, formula.named(), formula, formula.value)
            lines.append(equation(*sides, dimension=unknown.dimension, sense=unknown.sense, link="and"))
    if lines:
        rec.step("redundant", None, [replace(lines[0], lead=Phrase("end_moments.carried"), link="row"), *lines[1:]])
    return {constraint: formula.value for constraint, formula in redundants.items()}
