"""Macaulay's method: one expression in brackets for the whole beam, integrated without expanding them.

    EI·w″ = M(x) = Σ C·<x − a>⁰ + Σ F·<x − a>¹ + Σ q·<x − a>²/2 + ...
    ∫ <x − a>ⁿ dx = <x − a>ⁿ⁺¹/(n + 1)

The Macaulay bracket <x − a>ⁿ is (x − a)ⁿ right of a, and zero left of it. Two constants serve the whole beam.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import factorial
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import coefficients, taylor
from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.model.geometry import Interval, Point, S, X
from stepsolver.model.units import ROTATION
from stepsolver.steps.formula import Bracket, Formula, Term, add, in_unknowns, num, offset, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.purpose import Topic
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.deflection import integration
from stepsolver.subjects.structures.deflection.beam import Beam, Curve, Demand, ElasticLine, Piece, level_beam_obstacle
from stepsolver.subjects.structures.deflection.integration import DEFLECTION_CONSTANT, SLOPE_CONSTANT
from stepsolver.subjects.structures.deflection.macaulay_figure import last_cut
from stepsolver.subjects.structures.deflection.reading_off import FormulaLine
from stepsolver.subjects.structures.loads import Couple, LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.primary import Indeterminacy
from stepsolver.working import labels
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import name_of
from stepsolver.working.terms import signed


class _Bracketed(NamedTuple):
    """size·<x - point>^power / power!"""

    size: Formula
    point: Point
    power: int

    def integrated(self, count: int) -> _Bracketed:
        return self._replace(power=self.power + count)

    def over(self, base: Formula) -> Formula:
        return times(self.size, base / factorial(self.power))


def is_usual(structure: Structure) -> bool:
    """On a short, uniform beam of several intervals."""
    uniform = len({rigidity.bending for rigidity in structure.rigidity.values()}) == 1
    return integration.is_usual(structure) and uniform and len(structure.intervals) > 1


def obstacle(indeterminacy: Indeterminacy) -> str | None:
    """Why Macaulay's method does not apply, if it does not."""
    structure = indeterminacy.structure
    if reason := level_beam_obstacle(indeterminacy):
        return reason
    if any(S in rigidity.bending.symbols for rigidity in structure.rigidity.values()):
        return "EI varies along the beam, which brackets cannot express"
    if any(isinstance(load, LineLoad) and coefficients(load.intensity, S) is None for load in structure.loads):
        return "a line load is no polynomial, which brackets cannot express"
    return None


def _reaction_size(beam: Beam, value: Exact) -> Formula:
    if value.symbols.intersection(beam.symbols):
        return in_unknowns(value, beam.symbols)
    return signed(value, beam.rec.given)


def _moment_terms(beam: Beam) -> Iterator[_Bracketed]:
    """M(x), from the reactions and the loads."""
    given = beam.rec.given
    for restraint, value in beam.state.reactions.items():
        size = _reaction_size(beam, value)
        if restraint.direction:
            yield _Bracketed(times(size, signed(restraint.direction.y, given)), restraint.point, 1)
        else:
            yield _Bracketed(-size, restraint.point, 0)
    for load in beam.structure.loads:
        if isinstance(load, Couple):
            yield _Bracketed(times(-load.turn, load.size), load.point, 0)
        elif not isinstance(load, LineLoad):
            yield _Bracketed(signed(load.size * load.direction.y, given), load.point, 1)
        else:
            upward = load.intensity * load.share * load.direction.y
            # Past its end a load is cancelled by an equal and opposite one.
            for point, distance, sign in ((load.start, ZERO, 1), (load.end, load.length, -1)):
                for degree, coefficient in enumerate(taylor(upward, S, distance) or ()):
                    yield _Bracketed(signed(coefficient * sign * factorial(degree), given), point, degree + 2)


def _curvature_terms(beam: Beam, moments: list[_Bracketed]) -> Iterator[_Bracketed]:
    """EI times the curvature. Where the stiffness steps, the moment so far goes on with a new factor."""
    structure = beam.structure
    ratio, heat, before = ZERO, ZERO, None
    for interval in structure.intervals:
        start, change = interval.start, beam.reference / beam.rigidity(interval) - ratio
        if before is not None and change:
            for degree, coefficient in enumerate(taylor(beam.moment(before), X, start.at.x) or ()):
                yield _Bracketed(in_unknowns(coefficient * change * factorial(degree), beam.symbols), start, degree)
        ratio, before = ratio + change, interval
        yield from (term._replace(size=times(ratio, term.size)) for term in moments if term.point is start)
        yield _Bracketed(times(beam.stiffness, structure.imposed_curvature(interval) - heat), start, 0)
        heat = structure.imposed_curvature(interval)


def _opened(formula: Formula, interval: Interval, structure: Structure) -> Formula:
    """As it reads on one interval: a bracket that has begun is a plain one, and the others are zero."""
    begun = {point.at.x for point in structure.points[: structure.points.index(interval.end)]}

    def plain(node: Formula) -> Formula | None:
        if not isinstance(node, Bracket):
            return None
        if node.origin not in begun:
            return num(0)
        return node.parts[0] ** node.power

    return formula.rewritten(plain)


def _written(terms: list[_Bracketed], origin: Point) -> Formula:
    """The sum as a function of x. A term that starts at the left end needs no bracket."""

    def base(term: _Bracketed) -> Formula:
        if term.point is origin:
            return offset(X, origin.at.x) ** term.power
        return Bracket(X, term.point.at.x, term.power)

    return add(term.over(base(term)) for term in terms)


def _value_at(terms: list[_Bracketed], point: Point, structure: Structure) -> Formula:
    """The sum at a support. A jump at the point itself counts if the support holds the beam on its right."""
    passed = set(structure.points[: structure.points.index(point)])
    jump_counts = point is structure.points[0] or any(end.sign > 0 for end in structure.rigid_ends(point))
    active = (
        term for term in terms if term.point in passed or (term.point is point and not term.power and jump_counts)
    )
    return add(term.over(num(point.at.x - term.point.at.x) ** term.power) for term in active)


class _BracketLine(FormulaLine):
    """One expression for the whole beam. `slope` and `deflection` are the terms of EI·w′ and EI·w."""

    in_brackets = True

    def __init__(
        self, beam: Beam, values: Mapping[sp.Symbol, Exact], slope: list[_Bracketed], deflection: list[_Bracketed]
    ) -> None:
        super().__init__(beam, values, {})
        self.slope, self.deflection = (list(self._settled(terms)) for terms in (slope, deflection))

    def _settled(self, terms: list[_Bracketed]) -> Iterator[_Bracketed]:
        for term in terms:
            if term.size.value.symbols.isdisjoint(self.values):
                yield term
            elif size := term.size.value.subs(self.values):
                yield term._replace(size=signed(size, self.beam.rec.given))

    def index(self, interval: Interval) -> tuple[object, ...]:
        return ()

    def piece(self, interval: Interval) -> Piece:
        """A bracket that has begun is a plain one, and the others are left out."""
        if interval not in self._pieces:
            points = self.beam.structure.points
            begun = points[: points.index(interval.end)]
            self._pieces[interval] = Piece(
                *(
                    add(term.over(offset(X, term.point.at.x) ** term.power) for term in terms if term.point in begun)
                    for terms in (self.slope, self.deflection)
                )
            )
        return self._pieces[interval]

    def settled_lines(self) -> list[tuple[list[Topic], Equation]]:
        structure, lines = self.beam.structure, []
        for primes, terms in ((1, self.slope), (0, self.deflection)):
            formula = _written(terms, structure.points[0])
            agreeing = (
                Assertion(_opened(formula, each, structure).value, self.piece(each)[1 - primes].value)
                for each in structure.intervals
            )
            label = self.beam.elastic_curve(_written(self.deflection, structure.points[0])).scaled(X, primes)
            topics = [self.topic(interval, bool(primes)) for interval in structure.intervals]
            lines.append((topics, equation(label.claiming(*agreeing), formula)))
        return lines


def _record_moment(rec: Recorder, beam: Beam, moment: Formula) -> None:
    """It rests on the reactions that stand in it, and on no cut."""
    structure = beam.structure
    beam.show_reactions()
    if not beam.symbols:
        acting = (r for r in structure.restraints if r.component != "Rx" and r.point is not structure.points[-1])
        rec = rec.resting_on(*(beam.state.skeleton.of_constraint[restraint].symbol for restraint in acting))
    ended = any(isinstance(load, LineLoad) and load.end is not structure.points[-1] for load in structure.loads)
    # With its brackets opened, the one expression is the moment that each cut gave.
    agreeing = (
        Assertion(_opened(moment, interval, structure).value, beam.moment(interval)) for interval in structure.intervals
    )
    label = Function(name_of(rec, "M"), X, moment).at().claiming(*agreeing)
    origin = next((point for point in beam.structure.points if not point.at.x), None)
    phrase = Phrase("macaulay.moment", ended=ended, origin=origin)
    rec.step("internal_force", phrase, [equation(label, moment)], figure=last_cut(beam.state.skeleton))


def _condition(beam: Beam, demand: Demand, curve: Function, terms: list[_Bracketed]) -> Condition:
    """What a support prescribes. `terms` are those of EI·w′ or of EI·w, whichever it holds."""
    structure, point = beam.structure, demand.point
    side = (structure.rigid_ends(point) or structure.beam_ends(point))[-1]
    there = beam.elastic_curve(_opened(curve.body, side.interval, structure))
    lead = labels.equal(there.at(point.at.x, int(demand.slope)), demand.value)
    left = _value_at(terms, point, structure)
    return Condition(demand.kind, demand.reason, lead, left, times(beam.stiffness, demand.value))


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    """Write EI·w″ = M(x) in brackets, integrate twice, and solve for C₁, C₂, the hinges' kinks and any redundants."""
    structure = beam.structure
    place = {point: number for number, point in enumerate(structure.points)}
    origin, last = structure.points[0], structure.points[-1]
    moments = [term for term in _moment_terms(beam) if term.point is not last and term.size.value]
    moments.sort(key=lambda term: (place[term.point], term.power))
    bending = [
        term._replace(size=times(beam.up, term.size)) for term in _curvature_terms(beam, moments) if term.size.value
    ]
    first, second = rec.names("C", 1), rec.names("C", 2)
    kinks = {
        point: rec.names("Delta" + rec.notation.slope, point.name)
        for point in structure.hinges
        if len(structure.meeting[point]) == 2
    }
    slope = [term.integrated(1) for term in bending]
    slope += [_Bracketed(times(beam.stiffness, kink), point, 0) for point, kink in kinks.items()]
    slope.append(_Bracketed(num(first), origin, 0))
    deflection = [*(term.integrated(1) for term in slope), _Bracketed(num(second), origin, 0)]

    _record_moment(rec, beam, _written(moments, origin))
    curve = beam.elastic_curve(_written(deflection, origin))
    facts = beam.stiffness_facts()
    curvature = _written(bending, origin)
    if not facts["stepped"] and not beam.heated:
        curvature = times(beam.up, Function(name_of(rec, "M"), X, _written(moments, origin)).term())
    beam.record_stiffness_if_needed(rec)
    lines = [
        equation(curve.scaled(X, 2), curvature),
        equation(curve.scaled(X, 1), Term(_written(slope, origin), Curve(None, True, beam.reference))),
        equation(curve.scaled(X, 0), Term(_written(deflection, origin), Curve(None, False, beam.reference))),
    ]
    phrase = Phrase("macaulay.integrate", kinks=list(kinks.values()), stiffnesses=beam.stiffnesses(), **facts)
    rec.step("integration", phrase, lines)

    conditions = []
    for demand in beam.demands:
        terms = slope if demand.slope else deflection
        conditions.append(_condition(beam, demand, curve, terms))
    sought = beam.sought_redundants() | {first: SLOPE_CONSTANT, second: DEFLECTION_CONSTANT}
    sought |= dict.fromkeys(kinks.values(), Sought(ROTATION, "integration_constant"))
    values = solve_in_turn(rec, conditions, sought)
    return _BracketLine(beam, values, slope, deflection)
