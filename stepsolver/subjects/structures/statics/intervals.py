"""The working for one interval of a beam: M, Q and N, their end values, and where they peak or change sign."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from stepsolver.algebra.calculus import coefficients, derivative
from stepsolver.algebra.exact import ZERO, Exact, exact, total
from stepsolver.algebra.roots import Root, sign_changes
from stepsolver.model.geometry import End, Interval, S, Vector, X
from stepsolver.model.units import FORCE, LENGTH, MOMENT
from stepsolver.steps.formula import Captioned, Formula, Integral, Known, Number, Sum, in_powers, num, times
from stepsolver.steps.functions import Function, as_term
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.coordinates import Coordinate
from stepsolver.subjects.structures.statics.cuts import Cut, magnitude
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.topics import function_of, functions_of
from stepsolver.working import labels
from stepsolver.working.labels import name_of

DIMENSIONS = {"M": MOMENT, "Q": FORCE, "N": FORCE}
_SCHWEDLER_SIGNS = {"M": 1, "Q": -1, "N": -1}


def line_load_on(structure: Structure, interval: Interval) -> Vector:
    """The load per unit of the member's length, as a function of S: along it, and towards its right-hand side."""
    along, across = [], []
    for load in structure.line_loads[interval]:
        intensity = load.intensity.subs({S: load.distance_to(interval.position())}) * load.share
        along.append(intensity * load.direction.dot(interval.tangent))
        across.append(intensity * load.direction.cross(interval.tangent))
    return Vector(total(along), total(across))


@dataclass
class IntervalWork:
    skeleton: Skeleton
    coordinate: Coordinate
    cut: Cut

    def __post_init__(self) -> None:
        self.rec, self.x, self.interval = self.skeleton.rec, self.coordinate.symbol, self.coordinate.interval
        self.slanted = bool(self.interval.tangent.x and self.interval.tangent.y)
        # Collected functions go in powers of the distance from the start of a loaded interval, and so stay small.
        self.origin = ZERO
        if self.skeleton.structure.line_loads[self.interval]:
            self.origin = self.coordinate.bounds[0]

        self.functions = {q: Function(name_of(self.rec, q), self.x, getattr(self.cut, q)) for q in DIMENSIONS}
        self.along, self.across = map(self.coordinate.from_local, line_load_on(self.skeleton.structure, self.interval))

    def _load(self, quantity: str) -> Function:
        """The load at whose rate Q or N falls."""
        if quantity == "N":
            return Function(self.rec.names(self.rec.notation.load, "t"), self.x, num(self.along))
        if self.skeleton.structure.level:
            return Function(self.rec.names(self.rec.notation.load), self.x, num(self.across))
        return Function(self.rec.names(self.rec.notation.load, "n"), self.x, num(self.across))

    def _slope(self, quantity: str) -> Function:
        """What is zero where the quantity has an extreme."""
        if quantity == "M":
            return self.functions["Q"]
        return self._load(quantity)

    def _collected(self, value: Exact) -> Formula:
        return in_powers(value, self.x, self.origin)

    def record_forces(self, rec: Recorder, entry: End | None, quantities: str) -> None:
        """Write each function with its end values. `entry` is None where they came from integrating the load."""
        lines: list[Equation] = []
        facts = {"x": self.x, "origin": self.coordinate.origin, "level": self.skeleton.structure.level}
        facts |= {"horizontal": self.x != S, "from_start": None, "point": None}
        if entry:
            facts |= {"from_start": entry.sign > 0, "point": entry.point}
        if self.slanted:
            sine, cosine = (magnitude(part, self.skeleton) for part in self.interval.tangent[::-1])
            lines[:0] = [
                equation(labels.slope("sin", self.interval, self.rec.given), sine),
                equation(labels.slope("cos", self.interval, self.rec.given), cosine, link="and"),
            ]
        wording = "interval.cut" if entry else "interval.integrated"
        opening = rec.if_needed(*functions_of(quantities, [self.interval]))
        opening.step("internal_force", Phrase(wording, slanted=self.slanted, **facts), lines)
        for quantity in quantities:
            rec.if_needed(function_of(quantity, self.interval)).step("internal_force", None, self._function(quantity))

    def _forms(self, formula: Formula) -> list[Formula]:
        """The forms of a function worth printing: with the forces' names, with their values, and collected."""
        value, symbolic = formula.value, self.rec.problem.symbolic
        nodes = list(formula.walk())
        known = [node for node in nodes if isinstance(node, Known)]
        terms = len(formula.parts) if isinstance(formula, Sum) else 1
        leaves = sum(not node.parts for node in nodes)
        forms: list[Formula] = [formula]
        if known and (leaves <= 5 or symbolic):
            forms.insert(0, formula.named())
            long = any(node.value.term_count > 2 or node.value.below for node in known)
            if symbolic and (terms > 3 or long):
                forms.pop()
        linear = (powers := coefficients(value, self.x)) is not None and len(powers) <= 2
        unfinished = forms[-1] is not formula or any(isinstance(node, Integral | Captioned) for node in nodes)
        if self.x not in value.symbols or unfinished or (linear and terms > 1 and leaves > 3):
            forms.append(self._collected(value))
        return forms

    def _function(self, quantity: str) -> Iterator[Equation]:
        formula: Formula = getattr(self.cut, quantity)
        function, value, dimension = self.functions[quantity], formula.value, DIMENSIONS[quantity]
        label, forms = function.at(), self._forms(formula)
        if self.x not in value.symbols:
            note = Phrase("interval.constant") if value else None
            link = "and" if quantity == "Q" and not self.cut.M.value else "row"
            yield equation(label, *forms, dimension=dimension, note=note, link=link)
            return
        yield equation(label, *forms)
        for bound in self.coordinate.bounds:
            at_bound = value.subs({self.x: bound})
            yield equation(function.at(bound), at_bound, dimension=dimension, link="and")

    def _roots(self, value: Exact) -> list[Root] | None:
        return sign_changes(value, self.x, *self.coordinate.bounds, self.rec.given)

    @cached_property
    def _turning_points(self) -> dict[str, list[Root] | None]:
        return {quantity: self._roots(self._slope(quantity).body.value) for quantity in "MQN"}

    def peaks(self, quantity: str) -> list[Root] | None:
        """The values of S at which M, Q or N has an extreme; None if they are not known."""
        roots = self._turning_points[quantity]
        if roots is None:
            return None
        return [replace(root, place=self.coordinate.distance(root.place).subs(root.values)) for root in roots]

    def record_extremes(self, rec: Recorder) -> None:
        """M peaks where Q = 0, Q and N where their load is zero; M = 0 at a point of contraflexure."""
        for quantity, roots in self._turning_points.items():
            if roots is None and quantity == "M":
                rec.remark("interval.no_closed_root")
            for root in roots or ():
                self._record_peak(rec.scoped(), quantity, root)
        self._record_contraflexure(rec, [root for root in self._roots(self.cut.M.value) or () if root.certain])

    def _record_contraflexure(self, outer: Recorder, roots: list[Root]) -> None:
        for number, root in enumerate(roots):
            rec, place = outer.scoped(), self._place("c")
            rec.let(place, root.place)
            stated, found = self._root_lines(self.functions["M"], place, root)
            if number:
                rec.step("contraflexure", None, [replace(found, link="and")])
            else:
                rec.step("contraflexure", Phrase("interval.contraflexure", several=len(roots) > 1), [stated, found])

    def _place(self, index: str) -> sp.Symbol:
        if self.x in (X, S):
            return self.rec.names(self.x.name, index)
        return self.x

    def _root_lines(self, function: Function, place: sp.Symbol, root: Root) -> list[Equation]:
        condition = in_powers(function.body.value.subs({self.x: exact(place)}), place, self.origin)
        return [
            equation(function.at(place), condition, 0),
            equation(place, root.place, dimension=LENGTH, link="then", defines=place),
        ]

    def _record_peak(self, rec: Recorder, quantity: str, root: Root) -> None:
        """The place and value of an extreme; the second derivative tells a maximum from a minimum."""
        place = self._place("0")
        rec.let(place, root.place)
        formula: Formula = getattr(self.cut, quantity)
        name = name_of(rec, quantity)
        bend = rec.given.sign(derivative(derivative(formula.value, self.x), self.x).subs({self.x: root.place}))
        value = root.value_of(formula.value, self.x)
        working = []
        if not rec.problem.symbolic and not any(isinstance(node, Integral) for node in formula.walk()):
            working.append(formula.put({self.x: root.place}, known_as=place))
        note = Phrase("interval.peak", kind={-1: "maximum", 1: "minimum"}.get(bend or 0, "extremum"))
        vanishing = self._slope(quantity)
        lines = self._root_lines(vanishing, place, root)
        lines.append(
            equation(
                self.functions[quantity].at(place), *working, Number(value), dimension=DIMENSIONS[quantity], note=note
            )
        )
        facts = {"vanishing": vanishing.name, "peaking": name, "certain": root.certain, "place": place}
        rec.step("extremum", Phrase("interval.extremum", **facts), lines)

    def record_schwedler(self, rec: Recorder, quantities: str) -> None:
        """dM/ds = Q, dQ/ds = -q_n and dN/ds = -q_t, with the factor between x and s where there is one."""
        lines: list[Equation] = []
        if self.slanted and (self.along or self.across):
            for load in map(self._load, "QN"):
                lines.append(equation(load.at(), self._collected(load.body.value), link="and"))
        if not (self.cut.N.value or self.along):
            quantities = "MQ"
        for number, quantity in enumerate(quantities):
            link = "and" if number else "row"
            lines.append(equation(*self._schwedler_sides(quantity), check="schwedler-zhuravsky", link=link))
        facts = {"slanted": self.slanted, "forward": self.coordinate.forward, "x": self.x}
        rec.step("check", Phrase("interval.schwedler", **facts), lines)

    def _schwedler_sides(self, quantity: str) -> list[Formula | Phrase]:
        function, coordinate = self.functions[quantity], self.coordinate
        sign, way = _SCHWEDLER_SIGNS[quantity], coordinate.sense
        slope = self._collected(derivative(function.body.value, self.x))
        if coordinate.stretch == 1:
            return [function.rate(), slope, as_term(labels.scaled(exact(sign * way), self._slope(quantity).at()))]
        cosine = as_term(labels.slope("cos", self.interval, self.rec.given))
        turned = times(way, cosine, slope)
        return [
            Phrase("label.derivative", name=function.name, x=S),
            times(way, cosine, as_term(function.rate())),
            turned,
            self._collected(turned.value),
            as_term(labels.scaled(exact(sign), self._slope(quantity).at())),
        ]
