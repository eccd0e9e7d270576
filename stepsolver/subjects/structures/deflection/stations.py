"""What the moment-area and conjugate-beam methods share: M by parts between chosen points of a beam."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise

import sympy as sp

from stepsolver.algebra.calculus import integral, taylor
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import End, Interval, Point, X
from stepsolver.model.units import CURVATURE, MOMENT
from stepsolver.steps.formula import Captioned, Formula, add, in_powers, in_unknowns, num, offset, ratio, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.deflection.areas import Part, Parts
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine, Piece
from stepsolver.subjects.structures.deflection.reading_off import record_division
from stepsolver.subjects.structures.deflection.targets import Target, end_target
from stepsolver.subjects.structures.topics import functions_of, ordinates_of
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed


class Stations:
    """The parts are those of `factor`·M/EI. `values` are the redundants, once they are known."""

    def __init__(
        self, rec: Recorder, beam: Beam, points: Iterable[Point], values: Mapping[sp.Symbol, Exact] | None = None
    ) -> None:
        self.rec, self.beam, self.structure = rec, beam, beam.structure
        self.place = {point: number for number, point in enumerate(self.structure.points)}
        self.points = sorted(set(points), key=self.place.__getitem__)
        self.factored = not beam.heated
        self.factor = beam.stiffness if self.factored else num(1)
        self.ordinates = {
            interval: beam.curvature(interval).subs(values or {}) * self.factor.value
            for interval in self.structure.intervals
        }
        multiples = {each: beam.rigidity(each) / self.factor.value for each in self.structure.intervals}
        multiples = {each: value for each, value in multiples.items() if self.factored and X not in value.symbols}
        self.parts = Parts(rec, MOMENT if self.factored else CURVATURE, "A", beam.symbols)
        self._after: dict[int, list[Part]] = {}
        for first, second in pairwise(self.points):
            run = self.structure.intervals[self.place[first] : self.place[second]]
            self._after[self.place[first]] = self.parts.of({each: self.ordinates[each] for each in run}, multiples)

    @classmethod
    def for_conditions(cls, rec: Recorder, beam: Beam, anchors: Iterable[Point]) -> Stations:
        """Only the `anchors` while there are redundants to find, since that gives fewer parts; else every point."""
        if beam.symbols:
            return cls(rec, beam, anchors)
        return cls(rec, beam, beam.structure.points)

    def side(self, origin: Point, point: Point) -> int:
        """1 if `point` lies right of `origin`, else -1."""
        return 1 if self.place[point] > self.place[origin] else -1

    def between(self, first: Point, second: Point) -> list[Part]:
        """The parts between two stations."""
        low, high = sorted((self.place[first], self.place[second]))
        return [part for number in range(low, high) for part in self._after.get(number, ())]

    def facing(self, point: Point, side: int) -> End:
        """The end at `point` on its right (1) or left (-1); at an end of the beam, the only one."""
        ends = self.structure.beam_ends(point)
        return next((end for end in ends if end.sign == side), ends[0])

    def slope_symbol(self, end: End) -> sp.Symbol:
        return end_target(self.structure, end).symbol(self.rec)

    @property
    def title(self) -> Phrase:
        """What the parts are parts of."""
        return Phrase("areas.title", factored=self.factored, stepped=self.beam.stiffness_facts()["stepped"])

    def record_ordinates(self) -> None:
        """M at the points in terms of the redundants, which no statics has printed yet."""
        beam, lines, seen = self.beam, list[Equation](), set()
        for interval in self.structure.intervals:
            moment = Function(name_of(self.rec, "M"), X, num(beam.moment(interval)))
            for point in interval.ends:
                working = beam.moment_of_forces(interval, point.at.x)
                if working.value and (point, working.value) not in seen:
                    seen.add((point, working.value))
                    sides = moment.at(point.at.x), working, in_unknowns(working.value, beam.symbols)
                    lines.append(equation(*sides, lead=Phrase("deflection.at", point=point, side=None), link="fit"))
        self.rec.step("internal_force", Phrase("areas.ordinates", count=len(self.beam.symbols)), lines)

    def record_table(self, again: bool, draw: Callable[[Recorder], None]) -> None:
        """The figure and the table of the parts. It is drawn up `again` once the redundants are known."""
        rec = self.beam.on_printed_moments(self.rec)
        if again:
            rec = rec.resting_on(*functions_of("M", self.structure.beams))
        elif not self.beam.symbols:
            rec = rec.resting_on(ordinates_of("M"))  # the heights of the areas
        facts = {"stiffnesses": self.beam.stiffnesses(), "title": self.title, **self.beam.stiffness_facts()}
        rec.step("areas", Phrase("areas.diagram", again=again, **facts, **self.parts.splitting))
        rec.postpone(draw)
        self.parts.record(rec)


class PointLine(ElasticLine):
    """The line of a method that works point by point. Each φ and w has a step, printed if something rests on it."""

    def __init__(self, beam: Beam, values: Mapping[sp.Symbol, Exact], stations: Stations) -> None:
        super().__init__(beam, values)
        self.stations = stations
        self.found: dict[sp.Symbol, Exact] = {}  # φ and w at every point
        self._shown: set[Interval] = set()

    @abstractmethod
    def record_points(self, rec: Recorder, targets: Sequence[Target]) -> None:
        """Fill `found`."""

    @abstractmethod
    def running_point(self, interval: Interval) -> Phrase:
        """How the method reaches a point inside an interval."""

    def record(self, rec: Recorder, targets: Sequence[Target]) -> None:
        self.record_points(rec, targets)
        rec.want(*self.read(rec, targets))
        values = {target: self.found[target.symbol(rec)] for target in targets}
        prescribed = {Target(each.point, "rz" if each.slope else "uy") for each in self.beam.demands}
        last = {each: value for each, value in values.items() if value and (self.waits or each in prescribed)}
        record_division(rec, self.beam, last)

    @property
    def waits(self) -> bool:
        """Whether results are written as 340/EI, and the number for EI is put in afterwards."""
        return isinstance(self.stations.factor, Captioned)

    def over_stiffness(self, value: Exact) -> Formula:
        if self.waits:
            return num(value * self.beam.reference) / self.beam.stiffness
        return num(value)

    def result(self, rec: Recorder, target: Target, *working: Formula, link: str = "row") -> Equation:
        """The line that finds φ or w at a point."""
        symbol, value = target.symbol(rec), working[-1].value
        self.found[symbol] = value
        rec.let(symbol, value)
        if self.waits:
            return equation(symbol, *working, self.over_stiffness(value), defines=symbol, link=link)
        options = {"dimension": target.dimension, "sense": target.sense(rec), "defines": symbol, "link": link}
        return equation(symbol, *working, value, **options)

    def read(self, rec: Recorder, targets: Sequence[Target]) -> list[Topic]:
        return [target.symbol(rec) for target in targets]

    def _start(self, interval: Interval) -> tuple[sp.Symbol, sp.Symbol]:
        """φ and w at the start of an interval."""
        slope = self.stations.slope_symbol(End(interval, interval.start))
        return slope, Target(interval.start, "uy").symbol(self.beam.rec)

    def _ordinate(self, interval: Interval) -> Exact:
        return self.stations.ordinates[interval] * self.beam.reference / self.stations.factor.value

    def piece(self, interval: Interval) -> Piece:
        """EI·φ = EI·φ₀ + Σ A and EI·w = EI·w₀ + EI·φ₀·b + Σ A·arm, over the base b = x − x₀ of the running point."""
        beam, start, ordinate = self.beam, interval.start.at.x, self._ordinate(interval)
        slope, height = (signed(self.found[each] * beam.reference, beam.rec.given) for each in self._start(interval))
        base, powers = offset(X, start), taylor(ordinate, X, start)
        if powers is None:
            area = integral(ordinate, X, start, exact(X)) * beam.up
            return Piece(add([slope, area]), add([height, times(slope, base), integral(area, X, start, exact(X))]))
        areas = {
            degree: times(beam.up, ratio(1, degree + 1), signed(size, beam.rec.given), base ** (degree + 1))
            for degree, size in enumerate(powers)
            if size
        }
        moments = (times(area, base / (degree + 2)) for degree, area in areas.items())
        return Piece(add([slope, *areas.values()]), add([height, times(slope, base), *moments]))

    def on_piece(self, rec: Recorder, interval: Interval) -> Recorder:
        if interval in self._shown:
            return rec
        self._shown.add(interval)
        beam, piece, ordinate = self.beam, self.piece(interval), self._ordinate(interval)
        curve = beam.elastic_curve(piece.deflection)
        label = Phrase("areas.running", title=self.stations.title, name=beam.stiffness, heated=beam.heated)
        from_the_cut = [beam.moment_of_forces(interval, exact(X))] if ordinate == beam.moment(interval) else []
        lines = [
            equation(label.standing_for(ordinate), *from_the_cut, in_powers(ordinate, X, interval.start.at.x)),
            equation(curve.scaled(X, 1), piece.slope),
            equation(curve.scaled(X, 0), piece.deflection),
        ]
        rec.resting_on(*self._start(interval)).step("elastic_line", self.running_point(interval), lines)
        return rec
