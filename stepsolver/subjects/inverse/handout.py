"""Inverse problems: the loads on a beam from its M or Q diagram."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from stepsolver.algebra.calculus import coefficients, derivative, integral
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, fraction, total
from stepsolver.model.geometry import DOWN, RIGHT, UP, Interval, Point, S, X
from stepsolver.model.units import FORCE, LINE_LOAD, MOMENT
from stepsolver.steps.formula import Formula, add, in_powers, num, times
from stepsolver.steps.functions import Function
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase, Quantity
from stepsolver.steps.pictures import Figure, Panel
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation, worked
from stepsolver.subjects.inverse.model import GivenDiagram, Trace
from stepsolver.subjects.structures.answers import at_point, on_member
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load
from stepsolver.subjects.structures.model import Restraint, Structure, Support
from stepsolver.subjects.structures.pictures import Convention, Diagram, Sketch
from stepsolver.subjects.structures.statics.equilibrium import Balance
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS
from stepsolver.subjects.structures.statics.results import diagram
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.subjects.structures.statics.state import load_case
from stepsolver.working import labels
from stepsolver.working.labels import ends_of, name_of
from stepsolver.working.statement import record_statement
from stepsolver.working.terms import signed

_NEGLIGIBLE = 0.02  # of the largest ordinate: rounding never explains away more


def _function(trace: Trace, length: Exact) -> Exact:
    """The line or parabola through the ordinates."""
    if trace.formula is not None:
        return trace.formula
    first, last, share = trace.ordinates[0], trace.ordinates[-1], exact(S) / length
    bulge = trace.ordinates[1] - (first + last) / 2 if len(trace.ordinates) == 3 else ZERO
    return first + (last - first) * share + 4 * bulge * share * (1 - share)


def given_diagram(rec: Recorder, given: GivenDiagram) -> Diagram:
    functions = {interval: _function(trace, interval.length) for interval, trace in given.traces.items()}
    marks = {interval: [interval.length / 2] for interval, trace in given.traces.items() if len(trace.ordinates) == 3}
    side = -1 if given.quantity == "M" and rec.notation.moment_side == "tension" else 1
    return Diagram(
        given.beam, labels.named(name_of(rec, given.quantity)), functions, DIMENSIONS[given.quantity], side, marks
    )


def state_inverse(rec: Recorder, given: GivenDiagram) -> None:
    panels: list[Panel] = [Sketch(given.beam, dimensions=True), given_diagram(rec, given)]
    rows = [
        Phrase(
            "inverse.trace",
            interval=i,
            ordinates=[Quantity(o, DIMENSIONS[given.quantity]) for o in t.ordinates],
            formula=t.formula and num(t.formula),
            constant=len(set(t.ordinates)) == 1,
        )
        for i, t in given.traces.items()
    ]
    record_statement(
        rec, [Phrase("inverse.given", moment=given.quantity == "M", traces=rows)], [Phrase("inverse.task")], panels
    )


@dataclass
class _Reading:
    rec: Recorder
    given: GivenDiagram
    loads: list[Load] = field(default_factory=list)
    dropped: list[Load] = field(default_factory=list)  # too small to be more than rounding

    def __post_init__(self) -> None:
        self.beam, self.from_moment = self.given.beam, self.given.quantity == "M"
        self.functions = dict(given_diagram(self.rec, self.given).ordinates)
        self.shear = {i: derivative(f, S) if self.from_moment else f for i, f in self.functions.items()}
        doubts = [trace.rounding for trace in self.given.traces.values() if trace.rounding]
        self.doubt = max(doubts, key=float) if doubts and not self.rec.problem.symbolic else ZERO

    def is_rounding(self, value: Exact, gain: Exact) -> bool:
        """`gain` says how much an error in one ordinate can change the value."""
        if not (self.doubt and value):
            return False
        largest = max(abs(float(ordinate)) for trace in self.given.traces.values() for ordinate in trace.ordinates)
        return abs(float(value)) <= float(gain) * min(float(self.doubt), _NEGLIGIBLE * largest)

    def _keep(self, load: Load, line: Equation, gain: Exact) -> tuple[Equation, Exact]:
        if self.is_rounding(line.result, gain):
            self.dropped.append(load)
            return replace(line, note=Phrase("inverse.rounding"), sense=None), ZERO
        self.loads += [load] if line.result else []
        return line, line.result

    def interval(self, interval: Interval) -> None:
        rec, trace, length = self.rec, self.given.traces[interval], interval.length
        load, shear = -derivative(self.shear[interval], S), name_of(rec, "Q")
        name = rec.names(rec.notation.load, *ends_of(interval))
        ordinates = [signed(ordinate, rec.given) for ordinate in trace.ordinates]
        lines: list[Equation] = []
        formula: Formula | None = None
        if len(ordinates) == 3 and self.from_moment:
            formula = times(4, add([times(2, ordinates[1]), -ordinates[0], -ordinates[2]])) / num(length) ** 2
        elif len(ordinates) == 2 and not self.from_moment:
            formula = add([ordinates[0], -ordinates[1]]) / length
        elif len(ordinates) != 2:
            drawn = Function(name_of(rec, self.given.quantity), S, num(self.functions[interval]))
            lines.append(equation(drawn.at(), in_powers(drawn.body.value, S)))
            sheared = Function(shear, S, num(self.shear[interval]))
            if self.from_moment:
                lines.append(equation(sheared.at(), drawn.rate(), in_powers(self.shear[interval], S)))
            lines.append(
                equation(Function(name, S, num(load)).at(), labels.scaled(-ONE, sheared.rate()), in_powers(load, S))
            )
        sign = -1 if all(rec.given.sign(c) in (0, -1) for c in coefficients(load, S) or [ONE]) else 1
        spread = LineLoad(interval.start, interval.end, (interval,), length, load * sign, DOWN.times(sign))
        if formula is not None:
            line = equation(labels.named(name), formula, load, dimension=LINE_LOAD, sense="down")
            line, load = self._keep(spread, line, 16 / length**2 if self.from_moment else 2 / length)
            lines.append(line)
        elif load:
            self.loads.append(spread)
        if self.from_moment and ordinates:
            chord, bow = add([ordinates[-1], -ordinates[0]]) / length, -derivative(self.shear[interval], S)
            for point, way in zip(interval.ends if bow else interval.ends[:1], (1, -1), strict=False):
                label = Phrase("inverse.shear_at", name=shear, point=point if bow else None, side=way)
                value = self.shear[interval].subs({S: interval.distance_to(point)})
                lines.append(equation(label, chord + times(way, times(bow, length) / 2), value, dimension=FORCE))
        rec.step(
            "line_load",
            Phrase("inverse.interval", interval=interval, count=len(ordinates), moment=self.from_moment),
            lines,
        )
        uniform = S not in load.symbols
        printed = formula.value if formula is not None and load else load
        for point, word in zip(interval.ends, ("start", "end"), strict=True):
            label = Phrase("inverse.load_at", name=name, point=None if uniform else point)
            answer = Answer(
                -load.subs({S: interval.distance_to(point)}),
                LINE_LOAD,
                label,
                "down",
                -1,
                -printed.subs({S: interval.distance_to(point)}),
            )
            rec.answer(
                on_member(interval, "qy", word), answer, headline=bool(load) and (word == "start" or not uniform)
            )

    def point(self, point: Point) -> list[Equation]:
        rec, ends = self.rec, sorted(self.beam.beam_ends(point), key=lambda end: -end.sign)

        def jump(functions: dict[Interval, Exact], sign: int) -> Formula:
            return add(
                times(end.sign * sign, functions[end.interval].subs({S: end.interval.distance_to(point)}))
                for end in ends[::sign]
            )

        name, formula = rec.names("F", point.name), jump(self.shear, 1)
        way = rec.given.sign(formula.value) or 1
        gain = total(8 / end.interval.length for end in ends) if self.from_moment else exact(2)
        line = worked(labels.named(name), formula, dimension=FORCE, sense="up")
        line, value = self._keep(Force(point, formula.value * way, UP.times(way)), line, gain)
        rec.answer(
            at_point(point, "Fy"),
            Answer(value, FORCE, name, "up", source=formula.value if value else ZERO),
            headline=bool(value),
        )
        if not self.from_moment:
            return [line]
        name, formula = rec.names("K", point.name), jump(self.functions, -1)
        way = rec.given.sign(formula.value) or 1
        turning = worked(labels.named(name), formula, dimension=MOMENT, sense="ccw", link="and")
        turning, value = self._keep(Couple(point, formula.value * way, way), turning, exact(2))
        rec.answer(
            at_point(point, "couple"),
            Answer(value, MOMENT, name, "ccw", source=formula.value if value else ZERO),
            headline=bool(value),
        )
        return [line, turning]

    def held(self, loads: list[Load]) -> Structure:
        """Fixed at its far end, so that it can be solved forwards whatever the loads."""
        last = self.beam.points[-1]
        support = Support(last, "fixed", tuple(Restraint(last, line) for line in (RIGHT, UP, None)))
        return replace(self.beam, supports=(support,), loads=tuple(loads))

    def total_couple(self) -> None:
        """The forces' moment is the same about every point, so couples must balance it."""
        rec = self.rec
        skeleton = Skeleton(rec, replace(self.beam, loads=(*self.loads, *self.dropped)), {})
        pivots = dict.fromkeys((self.beam.points[0], self.beam.points[-1]))
        balances = [Balance(skeleton.whole, "y"), *(Balance(skeleton.whole, "turn", point) for point in pivots)]
        area = total(integral(function, S, ZERO, interval.length) for interval, function in self.shear.items())
        lines = [
            equation(
                b.label(skeleton),
                b.formula(skeleton),
                area if b.pivot else 0,
                check="equilibrium",
                dimension=MOMENT if b.pivot else None,
            )
            for b in balances
        ]
        value = ZERO if self.is_rounding(area, total(interval.length for interval in self.shear)) else area
        rec.step("equilibrium", Phrase("inverse.balance"), lines)
        label = Phrase("inverse.couples")
        rec.step(
            "couple",
            Phrase("inverse.total", any=bool(value)),
            [equation(label.standing_for(lines[-1].result if value else ZERO), value, dimension=MOMENT, sense="ccw")],
        )
        rec.answer("couple.total", Answer(value, MOMENT, label, "ccw"), headline=True)

    def confirm(self) -> None:
        rec, quantity = self.rec, self.given.quantity
        forward, leftover = (load_case(rec, self.held(loads), {}) for loads in (self.loads, self.dropped))
        lines = []
        for interval, function in self.functions.items():
            middle = [fraction(1, 2)] if derivative(derivative(function, S), S) else []
            for share in (ZERO, *middle, ONE):
                found, lost, drawn = (
                    f.subs({S: interval.length * share})
                    for f in (
                        getattr(forward.forces[interval], quantity),
                        getattr(leftover.forces[interval], quantity),
                        function,
                    )
                )
                in_x = function.subs({S: exact(X) - interval.start.at.x})
                label = Function(name_of(rec, quantity), X, num(in_x)).at(interval.position(interval.length * share).x)
                lead = None if share else Phrase("label.on_interval", interval=interval)
                lines.append(
                    equation(
                        label,
                        add([found, lost]),
                        drawn,
                        dimension=DIMENSIONS[quantity],
                        lead=lead,
                        link="and" if share else "row",
                        check="forward-solution",
                    )
                )
        panels: list[Panel] = [
            Sketch(self.beam, self.loads, dimensions=True),
            *(diagram(rec, forward, each) for each in ("QM" if self.from_moment else "Q")),
        ]
        rec.step(
            "check",
            Phrase("inverse.confirm", dropped=bool(self.dropped)),
            lines,
            figure=Figure(panels, Phrase("inverse.caption")),
        )


def solve_inverse(rec: Recorder, given: GivenDiagram) -> None:
    state_inverse(rec, given)
    rec.step(
        "convention",
        Phrase("statics.convention", level=True, truss=False, deflections=False),
        figure=Figure([Convention()]),
    )
    reading = _Reading(rec, given)
    if reading.doubt:
        rec.remark("inverse.read_off", doubt=Quantity(reading.doubt, DIMENSIONS[given.quantity]))
    rec.heading("inverse.intervals", moment=reading.from_moment)
    for interval in given.beam.intervals:
        reading.interval(interval)
    rec.heading("inverse.points", moment=reading.from_moment)
    lines = [line for point in given.beam.points for line in reading.point(point)]
    rec.step("point_load", Phrase("inverse.jumps", moment=reading.from_moment), lines)
    if reading.from_moment:
        couples = total(load.size * load.turn for load in reading.loads if isinstance(load, Couple))
        rec.answer("couple.total", Answer(couples, MOMENT, Phrase("inverse.couples"), "ccw", source=couples))
    else:
        reading.total_couple()
    rec.heading("inverse.forwards")
    reading.confirm()
