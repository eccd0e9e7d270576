"""Double integration of the equation of the elastic curve, interval by interval.

    EI·w″ = M(x)      (the Euler-Bernoulli equation, with w upward)
    EI·w′ = ∫ M dx + C₁
    EI·w = ∬ M dx dx + C₁·x + C₂

The constants follow from the boundary conditions at the supports and from continuity between the intervals.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from stepsolver.algebra.calculus import antiderivative
from stepsolver.algebra.exact import Exact, exact
from stepsolver.model.geometry import Interval, Point, X
from stepsolver.steps.formula import Formula, Term, add, in_powers, num, offset, termwise, times
from stepsolver.steps.functions import Function, as_term
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.rules import Rule, letter
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.deflection.beam import Beam, Curve, ElasticLine, Piece
from stepsolver.subjects.structures.deflection.reading_off import EI_DEFLECTION, EI_SLOPE, FormulaLine
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.coordinates import along_x
from stepsolver.working import labels
from stepsolver.working.conditions import Condition, Sought, solve_in_turn
from stepsolver.working.labels import name_of

SLOPE_CONSTANT, DEFLECTION_CONSTANT = (Sought(each, "integration_constant") for each in (EI_SLOPE, EI_DEFLECTION))


def is_usual(structure: Structure) -> bool:
    """On a short beam: each interval adds two constants."""
    return len(structure.supports) <= 3 and len(structure.intervals) <= 12


def _integrated(function: Exact, origin: Exact) -> Exact:
    """In powers of x - origin, so that the constants are the values at the start of the interval."""
    return antiderivative(function.subs({X: exact(X) + origin}), X).subs({X: exact(X) - origin})


class _Curves(NamedTuple):
    """EI·w and EI·w′ on one interval, with their constants still in them. `function` prints w(x)."""

    deflection: Formula
    slope: Formula
    function: Function

    def at(self, point: Point, slope: bool) -> tuple[Phrase, Formula]:
        """The label w(x) or w′(x) at the point, and EI times its value."""
        x = point.at.x
        if slope:
            return self.function.at(x, 1), self.slope.evaluated_at(X, x)
        return self.function.at(x, 0), self.deflection.evaluated_at(X, x)


def elastic_line(rec: Recorder, beam: Beam) -> ElasticLine:
    """Integrate EI·w″ = M + EI·κ_T twice on each interval, and solve for the constants and any redundants."""
    structure = beam.structure
    curvature = letter("w", Phrase("label.primed", name=beam.deflection))
    moment, heat = letter(rec.notation.moment), letter("kappa_T")
    thermal = times(beam.stiffness, heat) if beam.heated else num(0)
    law = Rule(times(beam.stiffness, curvature), times(beam.up, moment + thermal))
    facts = {"law": law, "stiffnesses": beam.stiffnesses(), "several": len(structure.intervals) > 1}
    beam.on_printed_moments(rec).step("method", Phrase("integration.principle", **facts, **beam.stiffness_facts()))
    beam.record_stiffness_if_needed(rec)
    curves: dict[Interval, _Curves] = {}
    sought = beam.sought_redundants()
    for place, interval in enumerate(structure.intervals):
        origin = interval.start.at.x
        index = (place + 1,) if len(structure.intervals) > 1 else ()
        first, second = (rec.names("C", 2 * place + step) for step in (1, 2))
        sought |= {first: SLOPE_CONSTANT, second: DEFLECTION_CONSTANT}
        bending = beam.curvature(interval) * beam.reference * beam.up
        turned = _integrated(bending, origin)
        slope = in_powers(turned, X, origin) + first
        deflection = add([in_powers(_integrated(turned, origin), X, origin), times(first, offset(X, origin)), second])
        function = beam.elastic_curve(deflection, index)
        curves[interval] = _Curves(deflection, slope, function)
        written = in_powers(beam.moment(interval), X, origin)
        ratio = beam.reference / beam.rigidity(interval)
        imposed = structure.imposed_curvature(interval)
        law.serves({curvature: as_term(function.at(X, 2)).value, moment: written.value * ratio, heat: imposed})
        bent_by = Function(name_of(rec, "M"), X, num(beam.moment(interval)))
        lines = [
            *_moment_in_x(beam, interval, bent_by.at(), written),
            equation(
                function.scaled(X, 2),
                termwise(add([_reduced(bent_by.term(), ratio), times(beam.stiffness, imposed)]), beam.up),
                in_powers(bending, X, origin),
            ),
            equation(function.scaled(X, 1), Term(slope, Curve(interval, True, beam.reference))),
            equation(function.scaled(), Term(deflection, Curve(interval, False, beam.reference))),
        ]
        rec.step(
            "integration", Phrase("integration.interval", interval=interval, range=along_x(interval).range()), lines
        )
    values = solve_in_turn(rec, list(_conditions(beam, curves)), sought)
    return FormulaLine(beam, values, {each: Piece(curve.slope, curve.deflection) for each, curve in curves.items()})


def _reduced(moment: Formula, ratio: Exact) -> Formula:
    """M times the reference EI over the interval's own: M/2 where the beam is twice as stiff."""
    if ratio.rational is None:
        return times(ratio, moment)
    return moment / (1 / ratio)


def _moment_in_x(beam: Beam, interval: Interval, label: Phrase, in_its_powers: Formula) -> list[Equation]:
    """The line that brings M into the form that is integrated, unless the statics has printed it so."""
    coordinate, lead = beam.state.coordinates[interval], None
    place = coordinate.of_distance(exact(X) - interval.start.at.x)
    if not beam.symbols and place != exact(coordinate.symbol):
        lead = Phrase("integration.with", name=coordinate.symbol, value=place)
    elif not beam.symbols and not interval.start.at.x:
        return []
    return [equation(label, beam.moment_of_forces(interval, exact(X)), in_its_powers, lead=lead)]


def _conditions(beam: Beam, curves: dict[Interval, _Curves]) -> Iterator[Condition]:
    """From left to right: what each support prescribes, and elsewhere that w and, but for a hinge, w′ run on."""
    structure = beam.structure
    joins = {first.end: (first, second) for first, second in pairwise(structure.intervals)}
    demands = {(demand.point, demand.slope): demand for demand in beam.demands}
    for point in structure.points:
        for slope in (True, False):
            ends = structure.rigid_ends(point) if slope else structure.beam_ends(point)
            intervals = [end.interval for end in ends]
            if demand := demands.get((point, slope)):
                for interval in intervals:
                    label, formula = curves[interval].at(point, slope)
                    lead = labels.equal(label, demand.value)
                    yield Condition(demand.kind, demand.reason, lead, formula, times(beam.stiffness, demand.value))
            elif point in joins and len(intervals) == 2:
                (before, left), (after, right) = (curves[interval].at(point, slope) for interval in joins[point])
                reason = Phrase("integration.match", point=point, slope=slope, hinge=point in structure.hinges)
                yield Condition("boundary_condition", reason, labels.equal(before, after), left, right)
