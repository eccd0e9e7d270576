"""Stresses against the allowable ones: a verdict, or the size or load at which the first is reached."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, closed, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.problem import Allowable
from stepsolver.model.units import NUMBER, STRESS
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation, worked
from stepsolver.steps.verdicts import Verdict
from stepsolver.working.sizing import dimension_of, found_for, record_bound, solutions


@dataclass(frozen=True)
class Demand:
    """The size of a stress. It counts only where all of `provided` are positive."""

    kind: str  # "tension", "compression" or "shear"
    stress: Exact
    provided: tuple[Exact, ...] = ()


def record_strength(rec: Recorder, demands: Sequence[Demand], allowable: Allowable) -> None:
    rec.heading("strength.heading")
    limits = {kind: limit for kind in ("tension", "compression", "shear") if (limit := getattr(allowable, kind))}
    demands = [demand for demand in demands if demand.kind in limits and rec.given.sign(demand.stress) not in (0, -1)]
    if "shear" in limits and not any(demand.kind == "shear" for demand in demands):
        rec.remark("strength.no_shear")
    free = {symbol for demand in demands for symbol in demand.stress.subs(rec.given.values).symbols}
    unknown = allowable.unknown or (next(iter(free)) if len(free) == 1 else None)
    if unknown is not None:
        _record_design(rec, demands, limits, unknown)
        return
    scale = exact(1) if free or rec.given.values else rec.problem.units.printed(STRESS)[0]
    lines = [
        worked(Phrase("strength.used", kind=d.kind), num(d.stress * scale) / (limits[d.kind] * scale), dimension=NUMBER)
        for d in demands
    ]
    verdict = Verdict([(line.result, ONE) for line in lines], rec.given)
    rec.step("verdict", verdict.sentence("strength.verdict"), lines)
    if verdict.holds is not None:
        ratios = [line.result for line in lines] or [ZERO]
        worst = rec.given.greatest(ratios)
        if worst is None:
            worst = closed(sp.Max(*(ratio.sympy() for ratio in ratios), evaluate=False))
        label = Phrase("strength.ratio").claiming(*(Assertion(ratio, worst, at_most=True) for ratio in ratios))
        rec.answer("stress.ratio", Answer(worst, NUMBER, label, source=worst), True, verdict.note)


def _record_design(rec: Recorder, demands: Sequence[Demand], limits: Mapping[str, Exact], unknown: sp.Symbol) -> None:
    bounds: list[tuple[Exact, int]] = []
    dimension = dimension_of(rec, unknown, [demand.stress for demand in demands])
    for demand in demands:
        stress, limit = demand.stress.subs(rec.given.values), limits[demand.kind].subs(rec.given.values)
        if unknown not in stress.symbols:
            if rec.given.sign(limit - stress) == -1:
                raise UnsolvableError(
                    f"The {demand.kind} is too great whatever {unknown} is.",
                    "Solve for another size.",
                    about="allowable",
                )
            continue
        for value in solutions(stress, limit, unknown):
            if all(
                rec.given.sign(each.subs({unknown: value})) != -1 for each in (*demand.provided, *rec.given.positives)
            ):
                own = rec.scoped()
                own.let(unknown, value)
                lines = [
                    equation(stress, limit, dimension=STRESS),
                    equation(unknown, value, dimension=dimension, link="then"),
                ]
                own.step("design", Phrase("strength.reached", kind=demand.kind), lines)
                bounds.append((value, rec.given.compare(derivative(stress, unknown).subs({unknown: value}), exact(0))))
    if not bounds:
        raise UnsolvableError(
            f"No positive {unknown} brings a stress to its allowable value: it is beyond it, or within it, for all.",
            "Check the section, and the loads that do not change.",
            about="allowable",
        )
    # A stress that rises with the unknown caps it, as with a load; one that falls sets a least size.
    way = 1 if any(rising > 0 for _, rising in bounds) and unknown not in rec.problem.lengths else bounds[0][1]
    best = _strictest(rec, [value for value, rising in bounds if rising == way], way, unknown)
    floors = [value for value, rising in bounds if rising == -way]
    if floors:
        floor = _strictest(rec, floors, -way, unknown)
        if rec.given.sign((best - floor) * way) == -1:
            raise UnsolvableError(
                f"No {unknown} keeps every stress within its limit.", "Take a larger section.", about="allowable"
            )
        label = Phrase("strength.bound", name=unknown, most=way < 0)
        line = equation(label.standing_for(found_for(rec, unknown, floor)), floor, dimension=dimension)
        rec.step("design", Phrase("strength.other_side", name=unknown, most=way < 0), [line])
        rec.answer(f"{unknown}.other", Answer(floor, dimension, label), headline=True)
    # At the bound, no stress is past its limit.
    certain = (demand for demand in demands if not demand.provided)
    claims = (
        Assertion(each.stress.subs(rec.given.values).subs({unknown: best}), limits[each.kind], at_most=True)
        for each in certain
    )
    record_bound(
        rec,
        Phrase("strength.governs", most=way > 0, others=bool(floors)).claiming(*claims),
        unknown,
        best,
        way > 0,
        dimension,
    )


def _strictest(rec: Recorder, bounds: Sequence[Exact], way: int, unknown: sp.Symbol) -> Exact:
    """The least of some upper bounds (`way` 1), or the greatest of some lower ones."""
    strictest = rec.given.greatest([bound * -way for bound in bounds])
    if strictest is None:
        cause = f"Which stress governs {unknown} depends on the other symbols."
        raise UnsolvableError(cause, "Give `values`.", about="allowable")
    return strictest * -way
