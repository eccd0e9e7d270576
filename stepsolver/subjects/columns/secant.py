"""A load off the axis: the secant formula."""

from __future__ import annotations

import math

import mpmath
import sympy as sp

from stepsolver.algebra.exact import PI, Exact, exact, fraction
from stepsolver.algebra.numeric import DIGITS
from stepsolver.errors import UnsolvableError
from stepsolver.model.units import DEFLECTION, FORCE, LENGTH, MOMENT, ROTATION, STRESS
from stepsolver.steps.formula import Circular, Formula, Number, Radical, num, times
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure
from stepsolver.steps.rules import Rule, letter, letters, value_of
from stepsolver.steps.step import Cell, Equation, Table, equation
from stepsolver.subjects.columns import ENDS
from stepsolver.subjects.columns.buckling import Buckling
from stepsolver.subjects.columns.pictures import BentColumn
from stepsolver.working.calculation import Result
from stepsolver.working.lines import rule_of
from stepsolver.working.terms import size_of

_SHAPE = "the shape under an eccentric load"


class Secant:
    def __init__(self, buckling: Buckling) -> None:
        self.calc, self.column, self.sizes = buckling.calc, buckling.column, buckling.sizes
        assert self.column.eccentricity is not None
        axis = "x" if "x" in buckling.loads else ""
        self.critical, self.inertia = buckling.loads[axis], self.sizes.inertia[axis]
        self.eccentricity = self.calc.datum("e", size_of(self.column.eccentricity, self.calc.given), LENGTH)

    def record_shape(self) -> None:
        """With v = 0 at both ends of the effective length. Each line is tested on the solution."""
        e, k, s, length, load, stiffness, angle, sway, first, second = letters("e k s L_e P EI theta delta D_1 D_2")
        v, curvature = (letter("v", Phrase("column.bend", curvature=bent)) for bent in (False, True))
        general = times(first, Circular("sin", times(k, s))) + times(second, Circular("cos", times(k, s))) - e
        values: dict[Formula, Exact] = {e: exact(2), k: PI / 3, s: fraction(1, 2), length: exact(2), angle: PI / 3}
        values |= {stiffness: exact(9), load: PI**2, second: exact(2), first: exact(2 * sp.sqrt(3))}
        along = sp.Dummy("along")
        curve = value_of(general, values | {s: exact(along)}).sympy()
        for name, order, place in ((v, 0, sp.S.Half), (curvature, 2, sp.S.Half), (sway, 0, 1)):
            values[name] = exact(curve.diff(along, order).subs({along: place}))

        def line(*sides: Formula | int, lead: Phrase | None = None, link: str = "row") -> Equation:
            return equation(Rule(*sides).serves(values), lead=lead, link=link)

        def at(place: Formula) -> Formula:
            return times(first, Circular("sin", place)) + times(second, Circular("cos", place)) - e

        rec, held = self.calc.giving(_SHAPE), self.column.about["x"]
        ends, half_turn = None if held.factor else held.ends, times(2, angle)
        words = Phrase("column.eccentric", ends=ends, exact=ends in ENDS[:2])
        figure = Figure([BentColumn(halved=ends == ENDS[1])], beside=True)
        rec.step("equilibrium", words, [line(times(stiffness, curvature), -times(load, e + v))], figure=figure)
        rec.step("integration", Phrase("column.bent"), [line(v, general), line(angle, times(k, length) / 2)])
        conditions = [
            line(second, e, lead=Phrase("column.straight", far=False)),
            line(at(half_turn), 0, lead=Phrase("column.straight", far=True)),
            line(
                first,
                times(e, num(1) - Circular("cos", half_turn)) / Circular("sin", half_turn),
                times(e, Circular("tan", angle)),
                link="then",
            ),
        ]
        rec.step("boundary_condition", Phrase("column.on_the_pins"), conditions)
        rec.step(
            "displacement",
            Phrase("column.sway", free=ends == ENDS[1]),
            [line(sway, at(angle), times(e, Circular("sec", angle) - 1))],
        )

    def _angle(self, load: Formula) -> Formula:
        return times(num(PI) / 2, Radical(load / self.calc.use(self.critical)))

    def record(self, load: Exact) -> Result | None:
        """The deflection, the moment and the stress. Returns the last, if the section gives it."""
        calc, force = self.calc, self.calc.datum("P", load, FORCE)
        if calc.given.sign(self.critical.value - load) in (0, -1):
            least = self.critical.value.subs(calc.given.values)
            amount = least if least.symbols else f"{float(least):.6g} {calc.problem.units.force}"
            cause = f"The load is not below the critical one, {amount}, so the secant formula has no meaning."
            raise UnsolvableError(cause, "Lessen the load, or take a stiffer column.", about="load")
        angle = calc.find(calc.names("theta"), self._angle(force), ROTATION)
        sway = calc.find(
            calc.names("delta"), times(self.eccentricity, Circular("sec", calc.use(angle)) - 1), DEFLECTION
        )
        moment = calc.find(calc.names("M", "max"), times(force, self.eccentricity + calc.use(sway)), MOMENT)
        calc.show(
            "displacement", Phrase("column.angle"), [angle, calc.file("deflection", sway, usual=True)], needs=[_SHAPE]
        )
        calc.show("internal_force", Phrase("column.moment"), [calc.file("moment", moment)])
        if self.sizes.area is None or self.sizes.reach is None:
            return None
        formula = force / self.sizes.area + times(calc.use(moment), self.sizes.reach) / self.inertia
        stress = calc.file(
            "sigma.secant",
            calc.find(calc.names("sigma", "max"), formula, STRESS, note=Phrase("column.compression")),
            usual=True,
        )
        calc.show(
            "stress",
            Phrase(
                "column.secant",
                reach=Quantity(self.sizes.reach.value, LENGTH),
                foot=self.column.about["x"].ends == ENDS[1],
            ),
            [stress],
        )
        return stress

    def record_first_yield(self, strength: Exact) -> Result | None:
        """The load at which the secant formula reaches the yield stress. It has no closed form, so it needs numbers."""
        calc, area, reach, name = self.calc, self.sizes.area, self.sizes.reach, self.calc.names("P", "Y")
        assert area is not None and reach is not None
        limit, unknown = calc.units.convert(strength, STRESS), num(name)
        data = (
            area.value,
            self.eccentricity.value * reach.value / self.inertia.value,
            self.critical.line.result,
            limit,
        )
        if any(each.subs(calc.given.values).symbols for each in data):
            return None
        with mpmath.workdps(DIGITS + 5):
            size, bending, critical, most = (
                mpmath.mpf(str(each.subs(calc.given.values).sympy().evalf(DIGITS + 5))) for each in data
            )

            def excess(load: mpmath.mpf) -> mpmath.mpf:
                return (load / size - most) * mpmath.cos(mpmath.pi / 2 * mpmath.sqrt(load / critical)) + load * bending

            value = exact(sp.Float(mpmath.findroot(excess, (0, critical), solver="anderson", verify=False), DIGITS))
        formula = unknown / area + times(
            times(unknown, self.eccentricity, reach) / self.inertia, Circular("sec", self._angle(unknown))
        )
        result = calc.adopt(equation(name, value, dimension=FORCE, defines=name, also=calc.everyday(value, FORCE)))
        numbers = formula.put(calc.given.values)
        rule = equation(
            rule_of(formula).standing_for(numbers),
            Phrase("column.axis", name="yield").standing_for(limit.subs(calc.given.values)),
        )
        rec = calc.giving(result).resting_on(_SHAPE)
        rec.step("design", Phrase("column.first_yield"), [rule, equation(numbers, limit.subs(calc.given.values))])
        rec.step(
            "design",
            Phrase("column.trials"),
            table=self._trials(formula.put(calc.given.values), name, value, data[2].subs(calc.given.values)),
        )
        rec.step("design", Phrase("column.by_trial"), [result.line])
        return result

    def _trials(self, stress: Formula, name: sp.Symbol, root: Exact, critical: Exact) -> Table:
        """A round load on either side of the root, as far as it is below the critical one, and the root."""
        step = fraction(10) ** (math.floor(math.log10(float(root))) - 1)
        below = step * math.floor(float(root / step))
        rows: list[list[Cell]] = []
        for load in (below, *[below + step] * (float(below + step) < float(critical)), root):
            angle = times(num(PI) / 2, Radical(num(load) / critical))
            cells = (load, angle.value, Circular("sec", angle).value, stress.put({name: load}).value)
            rows.append([Number(each, decimal=True) for each in cells])
        heads = (
            (letter("P"), FORCE),
            (letter("theta"), ROTATION),
            (Circular("sec", letter("theta")), None),
            (letter("sigma_max"), STRESS),
        )
        return Table([Phrase("section.column", label=label, dimension=unit) for label, unit in heads], rows)
