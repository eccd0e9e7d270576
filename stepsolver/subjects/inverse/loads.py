"""The loads that a diagram of M or Q implies, and the check that they give it back."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import sympy as sp

from stepsolver.algebra.calculus import coefficients, derivative, integral
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, fraction, total
from stepsolver.model.geometry import DOWN, RIGHT, UP, Interval, Point, S, X
from stepsolver.model.units import FORCE, LINE_LOAD, MOMENT, Dimension
from stepsolver.steps.formula import Formula, add, in_powers, num, times
from stepsolver.steps.functions import Function
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation, worked
from stepsolver.subjects.inverse.model import GivenDiagram, Trace
from stepsolver.subjects.structures.answers import at_point, on_member
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.subjects.structures.pictures import Diagram, Sketch
from stepsolver.subjects.structures.statics.equilibrium import Balance
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.results import diagram
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.working import labels
from stepsolver.working.labels import ends_of, name_of
from stepsolver.working.terms import signed

_NEGLIGIBLE = 0.02  # of the largest ordinate: rounding never explains away more


def _function(trace: Trace, length: Exact) -> Exact:
    """The line or parabola through the ordinates."""
    if trace.formula is not None:
        return trace.formula
    first, last, share = trace.ordinates[0], trace.ordinates[-1], exact(S) / length
    chord = first + (last - first) * share
    if len(trace.ordinates) != 3:
        return chord
    bulge = trace.ordinates[1] - (first + last) / 2
    return chord + 4 * bulge * share * (1 - share)


def given_diagram(rec: Recorder, given: GivenDiagram) -> Diagram:
    """The diagram as it was given, with a function of s on each interval."""
    functions = {interval: _function(trace, interval.length) for interval, trace in given.traces.items()}
    marks = {interval: [interval.length / 2] for interval, trace in given.traces.items() if len(trace.ordinates) == 3}
    side = 1
    if given.is_moment and rec.notation.moment_side == "tension":
        side = -1
    label = labels.named(name_of(rec, given.quantity))
    return Diagram(given.beam, label, functions, DIMENSIONS[given.quantity], side, marks)


@dataclass
class LoadFinder:
    """Finds the loads from the diagram: q = -dQ/ds along each interval, and forces and couples from the jumps."""

    rec: Recorder
    given: GivenDiagram
    loads: list[Load] = field(default_factory=list)
    dropped: list[Load] = field(default_factory=list)  # too small to be more than rounding

    def __post_init__(self) -> None:
        self.beam, self.from_moment = self.given.beam, self.given.is_moment
        self.functions = dict(given_diagram(self.rec, self.given).ordinates)
        self.shear = self.functions
        if self.from_moment:
            self.shear = {interval: derivative(moment, S) for interval, moment in self.functions.items()}
        self.doubt = ZERO
        if not self.rec.problem.symbolic:
            doubts = [trace.rounding for trace in self.given.traces.values() if trace.rounding]
            self.doubt = max(doubts, key=float, default=ZERO)

    def is_rounding(self, value: Exact, gain: Exact) -> bool:
        """`gain` says how much an error in one ordinate can change the value."""
        if not (self.doubt and value):
            return False
        largest = max(abs(float(ordinate)) for trace in self.given.traces.values() for ordinate in trace.ordinates)
        return abs(float(value)) <= float(gain) * min(float(self.doubt), _NEGLIGIBLE * largest)

    def _keep(self, load: Load, line: Equation, gain: Exact) -> tuple[Equation, Exact]:
        """Keeps the load unless it is nil or only rounding. Returns its line and the value to go on with."""
        if self.is_rounding(line.result, gain):
            self.dropped.append(load)
            return replace(line, note=Phrase("inverse.rounding"), sense=None), ZERO
        if line.result:
            self.loads.append(load)
        return line, line.result

    def record_interval(self, interval: Interval) -> None:
        """The line load q = -dQ/ds = -d²M/ds², positive downwards."""
        rec, length = self.rec, interval.length
        load = -derivative(self.shear[interval], S)
        name = rec.names(rec.notation.load, *ends_of(interval))
        ordinates = [signed(ordinate, rec.given) for ordinate in self.given.traces[interval].ordinates]
        formula = self._uniform_load(ordinates, length)
        line_load = self._line_load(interval, load)
        lines: list[Equation] = []
        printed = load
        if formula is not None:
            gain = 16 / length**2 if self.from_moment else 2 / length
            line = equation(labels.named(name), formula, load, dimension=LINE_LOAD, sense="down")
            line, load = self._keep(line_load, line, gain)
            lines.append(line)
            printed = formula.value if load else ZERO
        else:
            if len(ordinates) != 2:
                lines += self._differentiate(interval, name, load)
            if load:
                self.loads.append(line_load)
        if self.from_moment and ordinates:
            lines += self._end_shears(interval, ordinates)
        phrase = Phrase("inverse.interval", interval=interval, count=len(ordinates), moment=self.from_moment)
        rec.step("line_load", phrase, lines)
        self._file_line_load(interval, name, load, printed)

    def _uniform_load(self, ordinates: list[Formula], length: Exact) -> Formula | None:
        """q = 4(2M_mid - M₁ - M₂)/l² from a parabola of M, or q = (Q₁ - Q₂)/l from a straight Q."""
        formula = None
        if len(ordinates) == 3 and self.from_moment:
            start, middle, end = ordinates
            formula = times(4, add([times(2, middle), -start, -end])) / num(length) ** 2
        elif len(ordinates) == 2 and not self.from_moment:
            start, end = ordinates
            formula = add([start, -end]) / length
        return formula

    def _line_load(self, interval: Interval, load: Exact) -> LineLoad:
        """Drawn upwards if no coefficient of it can be positive."""
        upwards = all(self.rec.given.sign(coefficient) in (0, -1) for coefficient in coefficients(load, S) or [ONE])
        sign = -1 if upwards else 1
        return LineLoad(interval.start, interval.end, (interval,), interval.length, load * sign, DOWN.times(sign))

    def _differentiate(self, interval: Interval, name: sp.Symbol, load: Exact) -> list[Equation]:
        """The given function, Q = dM/ds if that is M, and q = -dQ/ds."""
        drawn = Function(name_of(self.rec, self.given.quantity), S, num(self.functions[interval]))
        shear = Function(name_of(self.rec, "Q"), S, num(self.shear[interval]))
        lines = [equation(drawn.at(), in_powers(drawn.body.value, S))]
        if self.from_moment:
            lines.append(equation(shear.at(), drawn.rate(), in_powers(self.shear[interval], S)))
        lines.append(equation(Function(name, S, num(load)).at(), labels.scaled(-ONE, shear.rate()), in_powers(load, S)))
        return lines

    def _end_shears(self, interval: Interval, ordinates: list[Formula]) -> list[Equation]:
        """Q = (M₂ - M₁)/l ± ql/2 at the two ends. Without a load, one line serves the whole interval."""
        name, shear, length = name_of(self.rec, "Q"), self.shear[interval], interval.length
        chord, load = add([ordinates[-1], -ordinates[0]]) / length, -derivative(shear, S)

        def line(point: Point, side: int, named: Point | None) -> Equation:
            label = Phrase("inverse.shear_at", name=name, point=named, side=side)
            value = shear.subs({S: interval.distance_to(point)})
            return equation(label, chord + times(side, times(load, length) / 2), value, dimension=FORCE)

        start, end = interval.ends
        if not load:
            return [line(start, 1, named=None)]
        return [line(start, 1, named=start), line(end, -1, named=end)]

    def _file_line_load(self, interval: Interval, name: sp.Symbol, load: Exact, printed: Exact) -> None:
        """The answers at both ends. They count upwards, but are printed downwards."""
        uniform = S not in load.symbols
        # A uniform load is boxed once: under the end that `find` names, since that is boxed anyway.
        boxed = "end" if on_member(interval, "qy", "end") in self.rec.problem.find else "start"
        for point, word in zip(interval.ends, ("start", "end"), strict=True):
            place = None if uniform else point
            label = Phrase("inverse.load_at", name=name, point=place)
            there = {S: interval.distance_to(point)}
            answer = Answer(-load.subs(there), LINE_LOAD, label, "down", sign=-1, source=-printed.subs(there))
            headline = bool(load) and (word == boxed or not uniform)
            self.rec.answer(on_member(interval, "qy", word), answer, headline=headline)

    def point_loads(self, point: Point) -> list[Equation]:
        """The working for the force at a point and, if M is given, the couple."""
        lines = [self._force(point)]
        if self.from_moment:
            lines.append(self._couple(point))
        return lines

    def _jump(self, functions: dict[Interval, Exact], point: Point, sign: int) -> Formula:
        """Right minus left of the point for `sign` 1, and left minus right for -1."""
        ends = sorted(self.beam.beam_ends(point), key=lambda end: -end.sign)
        if sign < 0:
            ends.reverse()
        return add(
            times(end.sign * sign, functions[end.interval].subs({S: end.interval.distance_to(point)})) for end in ends
        )

    def _force(self, point: Point) -> Equation:
        """F = Q_right - Q_left, positive upwards."""
        name, formula = self.rec.names("F", point.name), self._jump(self.shear, point, 1)
        way = self.rec.given.sign(formula.value) or 1
        gain = exact(2)
        if self.from_moment:
            gain = total(8 / end.interval.length for end in self.beam.beam_ends(point))
        line = worked(labels.named(name), formula, dimension=FORCE, sense="up")
        line, value = self._keep(Force(point, formula.value * way, UP.times(way)), line, gain)
        self._file_point_load(point, "Fy", Answer(value, FORCE, name, "up", source=formula.value))
        return line

    def _couple(self, point: Point) -> Equation:
        """K = M_left - M_right, positive counter-clockwise."""
        name, formula = self.rec.names("K", point.name), self._jump(self.functions, point, -1)
        way = self.rec.given.sign(formula.value) or 1
        line = worked(labels.named(name), formula, dimension=MOMENT, sense="ccw", link="and")
        line, value = self._keep(Couple(point, formula.value * way, way), line, exact(2))
        self._file_point_load(point, "couple", Answer(value, MOMENT, name, "ccw", source=formula.value))
        return line

    def _file_point_load(self, point: Point, quantity: str, answer: Answer) -> None:
        if not answer.value:  # the jump on the page may be a rounding error that was dropped
            answer = replace(answer, source=ZERO)
        self.rec.answer(at_point(point, quantity), answer, headline=bool(answer.value))

    def record_total_couple(self) -> None:
        """The forces' moment, ∫ Q ds, is the same about every point, so couples must balance it."""
        rec = self.rec
        skeleton = Skeleton(rec, replace(self.beam, loads=(*self.loads, *self.dropped)), {})
        area = total(integral(function, S, ZERO, interval.length) for interval, function in self.shear.items())

        def balanced(balance: Balance, result: Exact | int, dimension: Dimension | None) -> Equation:
            label, formula = balance.label(skeleton), balance.formula(skeleton)
            return equation(label, formula, result, check="equilibrium", dimension=dimension)

        lines = [balanced(Balance(skeleton.whole, "y"), 0, None)]
        for pivot in dict.fromkeys((self.beam.points[0], self.beam.points[-1])):
            lines.append(balanced(Balance(skeleton.whole, "turn", pivot), area, MOMENT))
        value = printed = ZERO
        if area and not self.is_rounding(area, total(interval.length for interval in self.shear)):
            value, printed = area, lines[-1].result
        rec.step("equilibrium", Phrase("inverse.balance"), lines)
        label = Phrase("inverse.couples")
        line = equation(label.standing_for(printed), value, dimension=MOMENT, sense="ccw")
        rec.step("couple", Phrase("inverse.total", any=bool(value)), [line])
        rec.answer("couple.total", Answer(value, MOMENT, label, "ccw"), headline=True)

    def _as_cantilever(self, loads: list[Load]) -> Structure:
        """Fixed at its far end, so that it can be solved forwards whatever the loads."""
        last = self.beam.points[-1]
        support = Support(last, "fixed", tuple(Restraint(last, line) for line in (RIGHT, UP, None)))
        return replace(self.beam, supports=(support,), loads=tuple(loads))

    def record_check(self) -> None:
        """Solves the beam forwards: the loads found, with those dropped as rounding, must give the diagram back."""
        rec, quantity = self.rec, self.given.quantity
        forward, leftover = (load_case(rec, self._as_cantilever(loads), {}) for loads in (self.loads, self.dropped))
        lines = []
        for interval in self.functions:
            found, lost = (getattr(state.forces[interval], quantity) for state in (forward, leftover))
            lines += self._compare(interval, found, lost)
        panels: list[Panel] = [Sketch(self.beam, self.loads, dimensions=True), diagram(rec, forward, "Q")]
        if self.from_moment:
            panels.append(diagram(rec, forward, "M"))
        figure = Figure(panels, Phrase("inverse.caption"))
        rec.step("check", Phrase("inverse.confirm", dropped=bool(self.dropped)), lines, figure=figure)

    def _compare(self, interval: Interval, found: Exact, lost: Exact) -> list[Equation]:
        """found + lost = given, at the ends of the interval, and at its middle if the diagram is curved."""
        quantity, drawn = self.given.quantity, self.functions[interval]
        in_x = Function(name_of(self.rec, quantity), X, num(drawn.subs({S: exact(X) - interval.start.at.x})))

        def line(share: Exact, link: str, lead: Phrase | None = None) -> Equation:
            distance = interval.length * share
            there = {S: distance}
            label, working = in_x.at(interval.position(distance).x), add([found.subs(there), lost.subs(there)])
            sides = label, working, drawn.subs(there)
            return equation(*sides, dimension=DIMENSIONS[quantity], lead=lead, link=link, check="forward-solution")

        lines = [line(ZERO, "row", Phrase("label.on_interval", interval=interval))]
        if derivative(derivative(drawn, S), S):
            lines.append(line(fraction(1, 2), "and"))
        return [*lines, line(ONE, "and")]
