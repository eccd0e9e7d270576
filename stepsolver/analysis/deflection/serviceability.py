"""The largest deflection against its limit: a verdict, or the stiffness required."""

from __future__ import annotations

from itertools import pairwise

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.analysis import extremes
from stepsolver.analysis.deflection.largest import Survey
from stepsolver.analysis.sizing import dimension_of, record_bound, solutions
from stepsolver.errors import UnsolvableError
from stepsolver.model.geometry import Interval, Point
from stepsolver.model.problem import DeflectionLimit
from stepsolver.model.section_geometry import ascending
from stepsolver.model.structure import Structure
from stepsolver.model.units import DEFLECTION, INERTIA, NUMBER, RIGIDITY
from stepsolver.steps.formula import Formula, num, times
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Answer
from stepsolver.steps.step import Phrase, equation, worked

_E, _I = (sp.Symbol(letter, positive=True) for letter in "EI")


def _spans(rec: Recorder, structure: Structure) -> list[tuple[Point, Point, tuple[Interval, ...]]]:
    """Each span and overhang of a beam; any other structure counts as one span, as wide as it is."""
    points = structure.points
    if not structure.level:
        places = ascending((point.at.x for point in points), rec.given)
        ordered = sorted(points, key=lambda point: places.index(point.at.x))
        return [(ordered[0], ordered[-1], structure.intervals)]
    stops = [n for n, point in enumerate(points) if point in structure.support_at or n in (0, len(points) - 1)]
    return [(points[low], points[high], structure.intervals[low:high]) for low, high in pairwise(stops)]


def _record_size(rec: Recorder, ratio: Exact, unknown: sp.Symbol, value: Exact) -> None:
    own, dimension = rec.scoped(), dimension_of(rec, unknown, [ratio])
    own.let(unknown, value)
    lines = [equation(ratio, 1), equation(unknown, value, dimension=dimension, link="then")]
    own.step("design", Phrase("limit.reached"), lines)
    way = rec.given.compare(derivative(ratio, unknown).subs({unknown: value}), exact(0))
    strength = rec.answers.get(f"{unknown}.required")
    stiffness_governs = strength is None or rec.given.compare(strength.value, value) == way
    phrase = Phrase("limit.governs", most=way > 0, compared=strength is not None, stiffness=stiffness_governs)
    record_bound(
        rec, phrase, unknown, strength.value if strength and not stiffness_governs else value, way > 0, dimension
    )


def record_limit(rec: Recorder, structure: Structure, found: Survey, limit: DeflectionLimit) -> None:
    worst: tuple[Exact, Formula, Point, Point] | None = None
    for start, end, intervals in _spans(rec, structure):
        allowed = num(limit.length) if limit.length else num(end.at.x - start.at.x) / (limit.ratio or 1)
        inside = [candidate for candidate in found.candidates if candidate.interval in intervals]
        for sign in (1, -1):
            best = extremes.leaders(inside, sign, rec.given)
            if not found.complete or best[1:] or not allowed.value:
                cause = "The largest deflection, or the span it is held against, is not settled."
                raise UnsolvableError(
                    cause, "Give `values` or `assume`, or write the limit as a length.", about="limit"
                )
            size = best[0].value * sign
            if worst is None or rec.given.compare(size / allowed.value, worst[0] / worst[1].value) > 0:
                worst = size, allowed, start, end
    assert worst is not None
    size, allowed, start, end = worst
    name = rec.names(rec.notation.deflection)
    lines = [worked(Phrase("limit.allowed", name=name), allowed, dimension=DEFLECTION)]
    used = worked(Phrase("limit.used", name=name), num(size) / allowed.value, dimension=NUMBER)
    verdict = rec.given.sign(1 - used.result)
    ratio = used.result.subs(rec.given.values)
    facts = {"start": start, "end": end, "by_span": limit.ratio is not None}
    if verdict is not None:
        note = Phrase("verdict.holds" if verdict >= 0 else "verdict.fails")
        rec.step("verdict", Phrase("limit.verdict", holds=verdict >= 0, **facts), [*lines, used])
        rec.answer("limit.ratio", Answer(used.result, NUMBER, Phrase("limit.used", name=name)), True, note)
        return
    stiffness = exact(_I) * (exact(_E) if _E in ratio.symbols else 1)
    if len(ratio.symbols) == 1 and ratio.symbols.isdisjoint((_E, _I)):
        (unknown,) = ratio.symbols
        if len(found_at := solutions(ratio, ONE, unknown)) == 1:
            rec.step("design", Phrase("limit.condition", **facts), [*lines, used])
            _record_size(rec, ratio, unknown, found_at[0])
            return
    if not stiffness.symbols.isdisjoint((ratio * stiffness).symbols):
        rec.step("verdict", Phrase("limit.condition", **facts), [*lines, used])
        rec.answer("limit.ratio", Answer(used.result, NUMBER, Phrase("limit.used", name=name)), True)
        return
    key, dimension = ("EI.required", RIGIDITY) if _E in ratio.symbols else ("I.required", INERTIA)
    label = Phrase("limit.required", name=num(stiffness))
    needed = times((size * stiffness).subs(rec.given.values)) / allowed.value.subs(rec.given.values)
    rec.step(
        "design",
        Phrase("limit.design", name=num(stiffness), **facts),
        [*lines, equation(label, needed, needed.value, dimension=dimension)],
    )
    rec.answer(key, Answer(needed.value, dimension, label), headline=True)
