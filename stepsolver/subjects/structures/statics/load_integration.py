"""The other route to Q and M on a level beam: integrate the load twice, with a condition for each constant."""

from __future__ import annotations

from stepsolver.algebra.calculus import antiderivative, derivative
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.geometry import End, Interval, X
from stepsolver.steps.formula import Formula, add, in_powers, num, termwise
from stepsolver.steps.functions import Function, as_term
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.statics.coordinates import Coordinate, along_x
from stepsolver.subjects.structures.statics.cuts import Cut, Cuts
from stepsolver.subjects.structures.statics.equilibrium import JUMPS, force_sum
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS, line_load_on
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.working import labels
from stepsolver.working.labels import name_of


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    if not indeterminacy.structure.level:
        return "it is for straight, level beams"
    return None


class LoadIntegration:
    """Takes the intervals from left to right."""

    def __init__(self, rec: Recorder, skeleton: Skeleton, walk: Cuts) -> None:
        self.entries: dict[Interval, End] = {}
        self.rec, self.skeleton = rec, skeleton
        self.reached: dict[str, Exact] = {}  # the values at the end of the interval before
        self.constants = 0

    def coordinate(self, interval: Interval) -> Coordinate:
        return along_x(interval)

    def cut(self, interval: Interval, quantities: str) -> Cut:
        """Q = -∫ q dx, M = ∫ Q dx and N = -∫ q_t dx on one interval."""
        rec, start = self.rec, interval.start.at.x
        along, across = (along_x(interval).from_local(part) for part in line_load_on(self.skeleton.structure, interval))
        load = Function(rec.names(rec.notation.load), X, num(across))
        rec.step("load", Phrase("load_integration.load"), [equation(load.at(), in_powers(across, X, start))])
        shear = self._integrate(interval, "Q", labels.scaled(-ONE, load.at()))
        moment = self._integrate(interval, "M", Function(name_of(rec, "Q"), X, shear).at())
        axial = labels.scaled(-ONE, Function(rec.names(rec.notation.load, "t"), X, num(along)).at())
        if "N" not in quantities:
            return Cut(num(0), shear, moment)
        return Cut(self._integrate(interval, "N", axial), shear, moment)

    def _integrate(self, interval: Interval, quantity: str, integrand: Phrase) -> Formula:
        """Integrate once. The constant follows from the value just before the interval, plus the jump at its start."""
        slope = as_term(integrand).value
        rec, point, start = self.rec, interval.start, interval.start.at.x
        self.constants += 1
        constant, name = rec.names("D", self.constants), name_of(rec, quantity)
        primitive = antiderivative(slope.subs({X: exact(X) + start}), X).subs({X: exact(X) - start})
        general = in_powers(primitive, X, start) + constant
        function = Function(name, X, general)
        integral = Phrase("label.antiderivative", integrand=integrand, x=X)
        line = equation(function.at(), integral.claiming(Assertion(derivative(general.value, X), slope)), general)
        rec.step("integration", Phrase("load_integration.integrate", quantity=quantity), [line])

        axis, sign = JUMPS[quantity]
        applied = termwise(force_sum(self.skeleton, self.skeleton.applied_at(point), axis), sign)
        required = add([self.reached.get(quantity, 0), applied])
        value = required.value - primitive.subs({X: start})
        rec.let(constant, value)
        facts = {"quantity": quantity, "name": name, "point": point, "first": quantity not in self.reached}
        condition = equation(function.at(start), add([primitive.subs({X: start}), constant]), required)
        rec.step(
            "boundary_condition",
            Phrase("load_integration.condition", applied=bool(applied.value), **facts),
            [condition],
        )
        found = equation(constant, value, dimension=DIMENSIONS[quantity], link="then", defines=constant)
        rec.step("integration_constant", None, [found])
        formula = in_powers(primitive + value, X, start)
        self.reached[quantity] = formula.value.subs({X: interval.end.at.x})
        return formula
