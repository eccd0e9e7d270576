"""Displacements from an elastic line that the page has as a formula: the place is put in, and EI divided out last."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import dropwhile

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import Exact, exact
from stepsolver.algebra.roots import Root
from stepsolver.model.geometry import Interval, X
from stepsolver.model.units import LENGTH, Dimension
from stepsolver.steps.formula import Captioned, Formula, Number, Sum, in_powers, num
from stepsolver.steps.functions import substituted
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.deflection.beam import Beam, ElasticLine, Piece, divided
from stepsolver.subjects.structures.deflection.targets import Target
from stepsolver.subjects.structures.stiffness_data import record_stiffness
from stepsolver.subjects.structures.topics import Subtopic
from stepsolver.working.labels import named

EI_SLOPE, EI_DEFLECTION = Dimension(1, 2), Dimension(1, 3)


def value_at(line: ElasticLine, interval: Interval, x: Exact, slope: bool) -> Equation:
    """EI·w(3) = the piece with 3 put in = its value. Or the same for EI·w′."""
    piece = line.piece(interval)
    label = line.beam.elastic_curve(piece.deflection, line.index(interval)).scaled(x, int(slope))
    working = substituted(piece.slope if slope else piece.deflection, X, x)
    return equation(label, working, working.value, dimension=EI_SLOPE if slope else EI_DEFLECTION)


def record_division(rec: Recorder, beam: Beam, found: Mapping[Target, Exact]) -> None:
    """The last lines, in which EI gets its number. `found` is in the notation's sign."""
    if any(found.values()):
        record_stiffness(rec, beam.structure, "EI")
    lines = [
        equation(
            named(target.symbol(rec)).standing_for(value),
            *divided(value, beam.stiffness),
            dimension=target.dimension,
            sense=target.sense(rec),
        )
        for target, value in found.items()
    ]
    if lines:
        rec.step(
            "displacement",
            Phrase("deflection.divided", name=beam.stiffness, divides=any(line.formulas[0].parts for line in lines)),
            lines,
        )


class FormulaLine(ElasticLine):
    """`general` are the pieces as they were integrated, with the constants and redundants as symbols."""

    def __init__(self, beam: Beam, values: Mapping[sp.Symbol, Exact], general: Mapping[Interval, Piece]) -> None:
        super().__init__(beam, values)
        self.general = general
        self._pieces: dict[Interval, Piece] = {}

    def piece(self, interval: Interval) -> Piece:
        if interval not in self._pieces:
            origin = interval.start.at.x
            self._pieces[interval] = Piece(
                *(in_powers(formula.value.subs(self.values), X, origin) for formula in self.general[interval])
            )
        return self._pieces[interval]

    def index(self, interval: Interval) -> tuple[object, ...]:
        intervals = self.beam.structure.intervals
        return (intervals.index(interval) + 1,) if intervals[1:] else ()

    def topic(self, interval: Interval, slope: bool) -> Topic:
        """The printed line of a piece."""
        return self, Subtopic("elastic line", "slope" if slope else "deflection", interval)

    def on_piece(self, rec: Recorder, interval: Interval) -> Recorder:
        return rec.resting_on(self.topic(interval, True), self.topic(interval, False))

    def settled_lines(self) -> list[tuple[list[Topic], Equation]]:
        """The lines with the constants put in, each with the topics that it gives."""
        lines = []
        for interval, general in self.general.items():
            curve = self.beam.elastic_curve(num(general.deflection.value.subs(self.values)), self.index(interval))
            for primes, formula in zip((1, 0), self.piece(interval), strict=True):
                lines.append(([self.topic(interval, bool(primes))], equation(curve.scaled(X, primes), formula)))
        return lines

    def _record_settled(self, rec: Recorder) -> None:
        lines, vanish = self.settled_lines(), not any(self.values.values())
        every = [topic for topics, _ in lines for topic in topics]
        rec.if_needed(*every).step("elastic_line", Phrase("largest.with_constants", vanish=vanish))
        if vanish:
            return  # the lines stand above as they are
        for topics, line in lines:
            rec.if_needed(*topics).step("elastic_line", None, [line])

    def record(self, rec: Recorder, targets: Sequence[Target]) -> None:
        rec.postpone(self._record_settled)
        if isinstance(self.beam.stiffness, Captioned):
            self.read(rec, targets)
            record_division(rec, self.beam, {each: self.of(each) * each.sign(rec) for each in targets})
            return
        for target in targets:
            self.read(rec, [target])
            value = self.of(target) * target.sign(rec)
            label = named(target.symbol(rec)).standing_for(self._reading(target).result / self.beam.reference)
            line = equation(label, value, dimension=target.dimension, sense=target.sense(rec), link="then")
            rec.step("displacement", None, [line])

    def _reading(self, target: Target) -> Equation:
        return value_at(self, target.interval(self.beam.structure), target.point.at.x, target.component == "rz")

    def read(self, rec: Recorder, targets: Sequence[Target]) -> list[Topic]:
        for target in targets:
            topic = self.topic(target.interval(self.beam.structure), target.component == "rz")
            line = replace(self._reading(target), lead=Phrase("deflection.at", point=target.point, side=target.side))
            rec.resting_on(topic).step("displacement", None, [line])
        return []


def _renamed(formula: Formula, place: sp.Symbol) -> Formula:
    def change(node: Formula) -> Formula | None:
        if isinstance(node, Number) and X in node.value.symbols:
            return Number(node.value.subs({X: exact(place)}))
        return None

    return formula.rewritten(change)


def record_turning_point(rec: Recorder, line: ElasticLine, interval: Interval, root: Root, place: sp.Symbol) -> None:
    """The slope has opposite signs at the ends of the interval; EI·w′(xₘ) = 0 gives xₘ, and that gives EI·w(xₘ)."""
    rec = line.on_piece(rec, interval)
    beam, piece = line.beam, line.piece(interval)
    where = (interval.start.at.x + root.place).subs(root.values)
    rec.let(place, where)
    ends = [value_at(line, interval, point.at.x, slope=True) for point in interval.ends]
    opposite = {rec.given.sign(end.result) for end in ends} == {1, -1} and len(beam.structure.intervals) > 1
    if opposite:
        rec.step("extremum", Phrase("largest.between", start=interval.start, end=interval.end), ends)
    written = _renamed(piece.slope, place)
    lines = [equation(beam.elastic_curve(piece.deflection, line.index(interval)).scaled(place, 1), written, 0)]
    powers = list(dropwhile(lambda power: not power, coefficients(written.value, place) or ()))
    collected = in_powers(written.value, place)
    if isinstance(collected, Sum):
        collected = Sum(collected.parts[::-1])  # an equation opens with its highest power
    has_brackets = any(isinstance(node, Sum) for term in written.parts for node in term.walk())
    if powers and (has_brackets or written.value.symbols == {place}):
        lines.append(equation(collected, 0, link="then"))
    lines.append(equation(place, where, dimension=LENGTH, link="then"))
    height = value_at(line, interval, where, slope=False)
    label = beam.elastic_curve(piece.deflection, line.index(interval)).scaled(place)
    working = height.formulas[:1] if root.certain else ()
    lines.append(equation(label, *working, height.result.subs(root.values), dimension=EI_DEFLECTION))
    phrase = Phrase(
        "largest.level",
        interval=interval,
        place=place,
        located=opposite,
        certain=root.certain,
        brackets=line.in_brackets,
        by_trial=where.rounded and len(powers) not in (2, 3),
        quadratic=len(powers) == 3,
    )
    rec.step("extremum", phrase, lines)
