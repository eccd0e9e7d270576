"""Macaulay's method: one expression in brackets for the whole beam, integrated without expanding them."""

from __future__ import annotations

from collections.abc import Iterator
from math import factorial
from typing import NamedTuple

from stepsolver.algebra.calculus import coefficients, taylor
from stepsolver.algebra.exact import ZERO
from stepsolver.model.geometry import Interval, Point, S, X
from stepsolver.model.units import ROTATION
from stepsolver.steps.formula import Bracket, Formula, Term, add, in_unknowns, num, offset, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation
from stepsolver.subjects.structures.deflection import integration
from stepsolver.subjects.structures.deflection.beam import Beam, Curve, ElasticLine, level_beam_obstacle
from stepsolver.subjects.structures.deflection.integration import DEFLECTION_CONSTANT, SLOPE_CONSTANT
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
    structure = indeterminacy.structure
    if reason := level_beam_obstacle(indeterminacy):
        return reason
    if any(S in rigidity.bending.symbols for rigidity in structure.rigidity.values()):
        return "EI varies along the beam, which brackets cannot express"
    if any(isinstance(load, LineLoad) and coefficients(load.intensity, S) is None for load in structure.loads):
        return "a line load is no polynomial, which brackets cannot express"
    return None


def _moment_terms(beam: Beam) -> Iterator[_Bracketed]:
    given = beam.rec.given
    for restraint, value in beam.state.reactions.items():
        size = in_unknowns(value, beam.symbols) if value.symbols.intersection(beam.symbols) else signed(value, given)
        yield (
            _Bracketed(times(size, signed(restraint.direction.y, given)), restraint.point, 1)
            if restraint.direction
            else _Bracketed(-size, restraint.point, 0)
        )
    for load in beam.structure.loads:
        if isinstance(load, Couple):
            yield _Bracketed(times(-load.turn, load.size), load.point, 0)
        elif not isinstance(load, LineLoad):
            yield _Bracketed(signed(load.size * load.direction.y, given), load.point, 1)
        else:
            # Past its end a load is cancelled by an equal and opposite one.
            for point, distance, sign in ((load.start, ZERO, 1), (load.end, load.length, -1)):
                for degree, coefficient in enumerate(
                    taylor(load.intensity * load.share * load.direction.y, S, distance) or ()
                ):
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
        return node.parts[0] ** node.power if node.origin in begun else num(0)

    return formula.rewritten(plain)


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    structure = beam.structure
    place = {point: number for number, point in enumerate(structure.points)}
    origin, last = structure.points[0], structure.points[-1]
    moments = sorted(
        (t for t in _moment_terms(beam) if t.point is not last and t.size.value),
        key=lambda t: (place[t.point], t.power),
    )
    bending = [t._replace(size=times(beam.up, t.size)) for t in _curvature_terms(beam, moments) if t.size.value]
    first, second = rec.names("C", 1), rec.names("C", 2)
    kinks = {
        point: rec.names("Delta" + rec.notation.slope, point.name)
        for point in structure.hinges
        if len(structure.meeting[point]) == 2
    }
    slope = [term.integrated(1) for term in bending]
    slope += [_Bracketed(times(beam.stiffness, kink), point, 0) for point, kink in kinks.items()] + [
        _Bracketed(num(first), origin, 0)
    ]
    deflection = [*(term.integrated(1) for term in slope), _Bracketed(num(second), origin, 0)]

    def written(terms: list[_Bracketed]) -> Formula:
        def base(term: _Bracketed) -> Formula:
            return (
                offset(X, origin.at.x) ** term.power
                if term.point is origin
                else Bracket(X, term.point.at.x, term.power)
            )

        return add(term.over(base(term)) for term in terms)

    def at(terms: list[_Bracketed], point: Point, past: bool) -> Formula:
        active = (
            t
            for t in terms
            if place[t.point] < place[point] or (t.point is point and not t.power and (past or point is origin))
        )
        return add(term.over(num(point.at.x - term.point.at.x) ** term.power) for term in active)

    ended = any(isinstance(load, LineLoad) and load.end is not last for load in structure.loads)
    moment, curve = written(moments), beam.elastic_curve(written(deflection))
    # With its brackets opened, the one expression is the moment that each cut gave.
    agreeing = (
        Assertion(_opened(moment, interval, structure).value, beam.moment(interval)) for interval in structure.intervals
    )
    label = Function(name_of(rec, "M"), X, moment).at().claiming(*agreeing)
    rec.step("internal_force", Phrase("macaulay.moment", ended=ended), [equation(label, moment)])
    lines = [equation(curve.scaled(X, 2), written(bending))]
    for primes, terms in ((1, slope), (0, deflection)):
        lines.append(equation(curve.scaled(X, primes), Term(written(terms), Curve(None, bool(primes), beam.reference))))
    rec.step("integration", Phrase("macaulay.integrate", kinks=list(kinks.values()), **beam.stiffness_facts()), lines)
    conditions = []
    for demand in beam.demands:
        past = any(end.sign > 0 for end in structure.rigid_ends(demand.point))
        side = (structure.rigid_ends(demand.point) or structure.beam_ends(demand.point))[-1]
        there = beam.elastic_curve(_opened(curve.body, side.interval, structure))
        lead = labels.equal(there.at(demand.point.at.x, int(demand.slope)), demand.value)
        left = at(slope if demand.slope else deflection, demand.point, past)
        conditions.append(Condition(demand.kind, demand.reason, lead, left, times(beam.stiffness, demand.value)))
    sought = beam.sought_redundants() | {first: SLOPE_CONSTANT, second: DEFLECTION_CONSTANT}
    values = solve_in_turn(
        rec, conditions, sought | dict.fromkeys(kinks.values(), Sought(ROTATION, "integration_constant"))
    )

    curves = {each: _opened(curve.body, each, structure).value / beam.reference for each in structure.intervals}
    return beam.line(curves, values)
