"""The largest deflection against its limit: a verdict, or the stiffness required."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Interval, Point, S
from stepsolver.model.keys import Key
from stepsolver.model.problem import DeflectionLimit
from stepsolver.model.stiffness import EI, E, I
from stepsolver.model.units import DEFLECTION, INERTIA, NUMBER, RIGIDITY
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation, worked
from stepsolver.steps.verdicts import Verdict
from stepsolver.subjects.sections.geometry import ascending
from stepsolver.subjects.structures.deflection.beam import divided, reference_stiffness
from stepsolver.subjects.structures.deflection.largest import Survey
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.statics.results import place_note
from stepsolver.subjects.structures.statics.state import State
from stepsolver.working import extremes, labels
from stepsolver.working.sizing import dimension_of, record_bound, solutions


def spans_of(rec: Recorder, structure: Structure) -> list[tuple[Point, Point, tuple[Interval, ...]]]:
    """Each span and overhang of a beam; any other structure counts as one span, as wide as it is."""
    points = structure.points
    if not structure.level:
        places = ascending((point.at.x for point in points), rec.given)
        ordered = sorted(points, key=lambda point: places.index(point.at.x))
        return [(ordered[0], ordered[-1], structure.intervals)]
    stops = [n for n, point in enumerate(points) if point in structure.support_at or n in (0, len(points) - 1)]
    return [(points[low], points[high], structure.intervals[low:high]) for low, high in pairwise(stops)]


def _record_size(rec: Recorder, ratio: Exact, unknown: sp.Symbol, value: Exact) -> None:
    """Bound the one `unknown` by the `value` at which f/f_allowed = 1, unless strength demands more."""
    own, dimension = rec.scoped(), dimension_of(rec, unknown, [ratio])
    own.let(unknown, value)
    lines = [equation(ratio, 1), equation(unknown, value, dimension=dimension, link="then")]
    own.step("design", Phrase("limit.reached"), lines)
    way = rec.given.compare(derivative(ratio, unknown).subs({unknown: value}), exact(0))
    strength = rec.answers.filed.get(Key(f"{unknown}.required"))
    stiffness_governs = strength is None or rec.given.compare(strength.value, value) == way
    phrase = Phrase("limit.governs", most=way > 0, compared=strength is not None, stiffness=stiffness_governs)
    bound = value
    if strength and not stiffness_governs:
        bound = strength.value
    within_limit = Assertion(ratio.subs({unknown: bound}), ONE, at_most=True)
    record_bound(rec, phrase.claiming(within_limit), unknown, bound, way > 0, dimension)


class _SpanDeflection(NamedTuple):
    """The largest deflection of a span in one sense, as a positive `size`, and what is allowed there."""

    size: Exact
    allowed: Formula
    start: Point
    end: Point
    peak: extremes.Candidate
    sign: int


def _allowed(limit: DeflectionLimit, start: Point, end: Point) -> Formula:
    """A given length, or l/n."""
    if limit.length:
        return num(limit.length)
    return num(end.at.x - start.at.x) / (limit.ratio or 1)


def _governing(rec: Recorder, structure: Structure, found: Survey, limit: DeflectionLimit) -> _SpanDeflection:
    """The span and sense with the greatest f/f_allowed."""
    worst: _SpanDeflection | None = None
    for start, end, intervals in spans_of(rec, structure):
        allowed = _allowed(limit, start, end)
        inside = [candidate for candidate in found.candidates if candidate.interval in intervals]
        for sign in (1, -1):
            best = extremes.leaders(inside, sign, rec.given)
            if not allowed.value:
                cause = "The limit is a share of the span, but the structure has no width."
                raise UnsolvableError(cause, "Write the limit as a length.", about="limit")
            if not found.complete or best[1:]:
                symbols = ", ".join(sorted({str(each) for place in inside for each in place.value.symbols}))
                cause = f"Where the deflection is largest depends on {symbols}."
                raise UnsolvableError(cause, "Give them values, or add `assume`.", about="limit")
            size = best[0].value * sign
            if worst is None or rec.given.compare(size / allowed.value, worst.size / worst.allowed.value) > 0:
                worst = _SpanDeflection(size, allowed, start, end, best[0], sign)
    assert worst is not None
    return worst


def record_limit(rec: Recorder, state: State, found: Survey, limit: DeflectionLimit) -> None:
    """Check f ≤ f_allowed. If symbols leave that open, solve for the one size, or for EI ≥ EI·f/f_allowed."""
    size, allowed, start, end, peak, sign = _governing(rec, state.structure, found, limit)
    name = rec.names(rec.notation.deflection)
    share = Phrase("limit.used", name=name, size=rec.names("f"))
    there = labels.named(rec.names("f")).standing_for(peak.function.subs({S: peak.distance}) * sign)
    spans = spans_of(rec, state.structure)
    working = [num(size)]
    if spans[1:]:  # the span that governs need not be the one that deflects most
        working = divided(size, reference_stiffness(state.structure, rec.given))
    lines = [
        equation(there, *working, dimension=DEFLECTION, note=place_note(state, peak)),
        worked(Phrase("limit.allowed", name=name), allowed, dimension=DEFLECTION),
    ]
    used = worked(share, num(size) / allowed.value, dimension=NUMBER)
    verdict = Verdict([(used.result, ONE)], rec.given)
    ratio = used.result.subs(rec.given.values)
    reach = {"start": start, "end": end, "several": len(spans) > 1, "level": state.structure.level}
    facts = {"where": Phrase("limit.where", ratio=limit.ratio and num(limit.ratio), **reach), "size": rec.names("f")}
    if verdict.holds is False and (
        bounded := [each for each in ratio.symbols if Key(f"{each}.required") in rec.answers.filed]
    ):
        cause = f"The deflection is past its limit whatever {bounded[0]} is."
        raise UnsolvableError(cause, "Take a stiffer section, or lessen the other loads.", about="limit")
    if verdict.holds is not None:
        rec.step("verdict", verdict.sentence("limit.verdict", **facts), [*lines, used])
        rec.answer("limit.ratio", Answer(used.result, NUMBER, share), True, verdict.note)
        return
    if E in ratio.symbols:
        stiffness, key, dimension = EI, "EI.required", RIGIDITY
    else:
        stiffness, key, dimension = exact(I), "I.required", INERTIA
    proportional = stiffness.symbols.isdisjoint((ratio * stiffness).symbols)
    if len(ratio.symbols) == 1 and not (proportional and ratio.symbols & {E, I}):
        (unknown,) = ratio.symbols
        if len(found_at := solutions(ratio, ONE, unknown)) == 1:
            rec.step("design", Phrase("limit.condition", **facts), [*lines, used])
            _record_size(rec, ratio, unknown, found_at[0])
            return
    if not proportional:
        rec.step("verdict", Phrase("limit.condition", **facts), [*lines, used])
        rec.answer("limit.ratio", Answer(used.result, NUMBER, share), True)
        return
    label = Phrase("limit.required", name=num(stiffness))
    needed = times((size * stiffness).subs(rec.given.values)) / allowed.value.subs(rec.given.values)
    rec.step(
        "design",
        Phrase("limit.design", name=num(stiffness), **facts),
        [*lines, equation(label, needed, needed.value, dimension=dimension)],
    )
    rec.answer(key, Answer(needed.value, dimension, label), headline=True)
