"""Stresses against the allowable ones: a verdict, or the size or load at which the first is reached."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, closed, exact
from stepsolver.errors import UnsolvableError
from stepsolver.model.problem import Allowable
from stepsolver.model.units import NUMBER, STRESS, Dimension
from stepsolver.steps.formula import num
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import equation, worked
from stepsolver.steps.verdicts import Verdict
from stepsolver.working.sizing import dimension_of, found_for, record_bound, solutions, solved_for
from stepsolver.working.working_units import WorkingUnits, unit_of


class Named(NamedTuple):
    """What a limit guards against, and the labels of the two sides of its condition."""

    words: Phrase
    effect: Phrase | sp.Symbol
    limit: Phrase | sp.Symbol


@dataclass(frozen=True)
class Demand:
    """The size of a stress, or of another effect that has a limit.

    It counts only where all of `provided` are positive.
    """

    kind: str  # "tension", "compression" or "shear"
    stress: Exact
    provided: tuple[Exact, ...] = ()
    fibre: str | int | None = None  # "top", "bottom", or the number of a corner
    place: Phrase | None = None  # along the structure
    limit: Exact = ZERO  # its own allowable stress; zero if the problem's holds
    material: str = ""
    named: Named | None = None  # in the place of the words for its kind
    dimension: Dimension = STRESS

    @property
    def condition(self) -> Phrase:
        """Such as τ ≤ τ_all."""
        if self.named:
            return Phrase("strength.named_condition", effect=self.named.effect, limit=self.named.limit)
        return Phrase("strength.condition", kind=self.kind, both=self.fibre == "both")

    @property
    def share(self) -> Phrase:
        """Such as τ/τ_all."""
        if self.named:
            return Phrase("strength.named_share", effect=self.named.effect, limit=self.named.limit)
        return Phrase("strength.used", kind=self.kind, both=self.fibre == "both")

    @property
    def where(self) -> Phrase:
        if self.named:
            return self.named.words
        return Phrase("strength.where", kind=self.kind, fibre=self.fibre, place=self.place, material=self.material)


class _Bound(NamedTuple):
    """A value of the unknown at which a stress reaches its limit. `way` is 1 if the stress rises there, else -1."""

    value: Exact
    way: int


class _Sought(NamedTuple):
    """The size or load to be found, and the units that the conditions are worked in."""

    unknown: sp.Symbol
    dimension: Dimension
    units: WorkingUnits


def record_strength(
    rec: Recorder,
    demands: Sequence[Demand],
    allowable: Allowable,
    untested: Sequence[object],
    units: WorkingUnits,
    final: bool = True,
) -> None:
    """σ/σ_all ≤ 1 for each stress; with one free symbol, the value that it may reach.

    `untested` are the members and kinds of stress that were not found, which a verdict must own to.
    A bound that is not `final` is rounded by the caller, and stays out of the box.
    """
    rec.heading("strength.heading" if all(demand.dimension == STRESS for demand in demands) else "strength.conditions")
    limits = {kind: limit for kind in ("tension", "compression", "shear") if (limit := getattr(allowable, kind))}
    untested = [each for each in untested if not isinstance(each, Phrase) or each.facts["kind"] in limits]
    demands = [replace(demand, limit=demand.limit or limits.get(demand.kind, ZERO)) for demand in demands]
    demands = _without_twins([each for each in demands if each.limit and rec.given.sign(each.stress) not in (0, -1)])
    demands = [each for each in demands if not _is_outdone(each, demands, rec)]
    if "shear" in limits and not any(demand.kind == "shear" for demand in demands):
        rec.remark("strength.no_shear")
    free = {symbol for demand in demands for symbol in demand.stress.subs(rec.given.values).symbols}
    if allowable.unknown is not None or len(free) == 1:
        _record_design(rec, demands, allowable.unknown or next(iter(free)), units, final)
    elif free and units.units == rec.problem.units:
        _record_verdict(rec, demands, untested, converted=False)
    else:
        _record_verdict(rec, demands, untested, converted=True)


def _is_outdone(demand: Demand, demands: Sequence[Demand], rec: Recorder) -> bool:
    """Whether a greater stress in its own material has the same limit."""
    rivals = (each for each in demands if (each.material, each.limit) == (demand.material, demand.limit))
    return bool(demand.material) and any(rec.given.sign(each.stress - demand.stress) == 1 for each in rivals)


def _without_twins(demands: Sequence[Demand]) -> list[Demand]:
    """Equal tension and compression at one place, with one limit, make one condition: that of both outer fibres."""
    kept: list[Demand] = []
    for demand in demands:
        twins = (
            each
            for each in kept
            if (each.kind, demand.kind) == ("tension", "compression") and each.material == demand.material
        )
        twin = next((each for each in twins if each.stress == demand.stress and not each.provided), None)
        if twin and twin.limit == demand.limit and {twin.fibre, demand.fibre} == {"top", "bottom"}:
            kept = [replace(each, fibre="both") if each is twin else each for each in kept]
        else:
            kept.append(demand)
    return kept


def _record_verdict(rec: Recorder, demands: Sequence[Demand], untested: Sequence[object], converted: bool) -> None:
    lines, units = [], rec.problem.units
    for demand in demands:
        scale = units.factor_to(units.small, demand.dimension) if converted else ONE
        stress, limit = (value.subs(rec.given.values) * scale for value in (demand.stress, demand.limit))
        lines.append(worked(demand.share, num(stress) / limit, dimension=NUMBER, lead=demand.where))
    verdict = Verdict([(line.result, ONE) for line in lines], rec.given)
    if any(demand.named for demand in demands):
        rec.step("verdict", Phrase("strength.shares"), lines)
        greatest = rec.given.greatest([line.result for line in lines])
        governing = (
            demand.where for demand, line in zip(demands, lines, strict=True) if lines[1:] and line.result == greatest
        )
        rec.step("verdict", verdict.sentence("strength.outcome", governing=next(governing, None), untested=untested))
    else:
        rec.step("verdict", verdict.sentence("strength.verdict", untested=untested), lines)
    if verdict.holds is None:
        return
    ratios = [line.result for line in lines] or [ZERO]
    worst = rec.given.greatest(ratios)
    if worst is None:
        worst = closed(sp.Max(*(ratio.sympy() for ratio in ratios), evaluate=False))
    label = Phrase("strength.ratio" if all(each.dimension == STRESS for each in demands) else "strength.use").claiming(
        *(Assertion(ratio, worst, at_most=True) for ratio in ratios)
    )
    note = verdict.note
    if verdict.holds and untested:
        note = verdict.sentence("verdict.partly", untested=untested)
    rec.answer("stress.ratio", Answer(worst, NUMBER, label, source=worst), True, note)


def _record_bounds(rec: Recorder, demand: Demand, sought: _Sought) -> list[_Bound]:
    """σ(unknown) = σ_all, solved."""
    unknown = sought.unknown
    stress, limit, bounds = demand.stress.subs(rec.given.values), demand.limit.subs(rec.given.values), []
    if unknown not in stress.symbols:
        if rec.given.sign(limit - stress) == -1:
            cause = f"The {demand.kind.replace('_', ' ')} is too great whatever {unknown} is."
            raise UnsolvableError(cause, "Solve for another size.", about="allowable")
        if demand.named:
            used, allowed = (sought.units.convert(each, demand.dimension) for each in (stress, limit))
            within = Phrase("strength.at_most", stress=num(used), limit=num(allowed)).claiming(
                Assertion(used, allowed, at_most=True)
            )
            words = Phrase("strength.whatever", where=demand.where, name=unknown)
            rec.in_units(sought.units.units).step("design", words, [equation(within, lead=demand.condition)])
        return []
    for value in solutions(stress, limit, unknown):
        if any(rec.given.sign(each.subs({unknown: value})) == -1 for each in (*demand.provided, *rec.given.positives)):
            continue
        bound = _Bound(value, rec.given.compare(derivative(stress, unknown).subs({unknown: value}), ZERO))
        _record_condition(rec, replace(demand, stress=stress), limit, sought, bound)
        bounds.append(bound)
    return bounds


def _record_condition(rec: Recorder, demand: Demand, limit: Exact, sought: _Sought, bound: _Bound) -> None:
    """σ ≤ σ_all, then in numbers, then the bound. Where no formula gives that, the value at which they are equal."""
    unknown, dimension, units = sought
    stress, limit = units.convert(demand.stress, demand.dimension), units.convert(limit, demand.dimension)
    value, its_units = bound.value, rec.problem.units
    if unknown in units.sizes:
        value, its_units = value * units.factor(dimension), units.units
    own = rec.scoped(units=units.units)
    own.let(unknown, value)
    rule = demand.condition
    options: dict[str, Any] = {"dimension": dimension, "link": "then", "units": its_units}
    formula = solved_for(stress, limit, unknown)
    written = units.number(stress)
    if formula is not None and (
        formula.value == value or (value.rounded and not rec.given.sign(formula.value - value))
    ):
        numbers = Phrase("strength.at_most", stress=written, limit=num(limit))
        label = Phrase("strength.within", name=unknown, most=bound.way > 0, formula=formula)
        lines = [
            equation(numbers.claiming(Assertion(stress, limit)), lead=rule),
            equation(label.standing_for(formula), value, **options),
        ]
    else:
        reached = equation(units.number(stress), limit, dimension=demand.dimension, lead=rule)
        lines = [reached, equation(unknown, value, **options)]
    own.step("design", Phrase("strength.reached", where=demand.where), lines)


def _record_design(
    rec: Recorder, demands: Sequence[Demand], unknown: sp.Symbol, units: WorkingUnits, final: bool
) -> None:
    dimension = dimension_of(rec, unknown, [demand.stress for demand in demands])
    if not any(demand.named for demand in demands) and (legend := units.legend([exact(unknown)])):
        rec.remark("strength.units", unit=unit_of(units.units, STRESS), legend=legend)
    sought = _Sought(unknown, dimension, units)
    by_demand = [(demand, each) for demand in demands for each in _record_bounds(rec, demand, sought)]
    bounds = [bound for _, bound in by_demand]
    if not bounds:
        raise UnsolvableError(
            f"No positive {unknown} brings a stress to its allowable value: it is beyond it, or within it, for all.",
            "Check the section, and the loads that do not change.",
            about="allowable",
        )

    def within_limits(value: Exact) -> list[Assertion]:
        certain = (demand for demand in demands if not demand.provided)
        stresses = ((demand.stress.subs(rec.given.values).subs({unknown: value}), demand.limit) for demand in certain)
        return [Assertion(stress, limit, at_most=True) for stress, limit in stresses]

    # A stress that rises with the unknown caps it, as with a load; one that falls sets a least size.
    way = bounds[0].way
    if any(bound.way > 0 for bound in bounds) and unknown not in rec.problem.lengths:
        way = 1
    best = _strictest(rec, [bound.value for bound in bounds if bound.way == way], way, unknown)
    others = [bound.value for bound in bounds if bound.way == -way]
    if others:
        other = _strictest(rec, others, -way, unknown)
        if rec.given.sign((best - other) * way) == -1:
            ends = [claim for value in (best, other) for claim in within_limits(value)]
            raise _no_single_range(rec, unknown, (best, other), ends)
    governs = Phrase("strength.governs", most=way > 0, others=bool(others), single=len(bounds) == 1)
    if bounds[1:] and (words := next(demand.named for demand, bound in by_demand if bound.value == best)):
        governs = Phrase("strength.governed_by", most=way > 0, governing=words.words, others=bool(others))
    governs = governs.claiming(*within_limits(best))
    record_bound(rec, governs, unknown, best, way > 0, dimension, final)
    if others:
        label = Phrase("strength.bound", name=unknown, most=way < 0)
        line = equation(label.standing_for(found_for(rec, unknown, other)), other, dimension=dimension)
        where = next(demand.where for demand, bound in by_demand if bound.value == other)
        rec.step("design", Phrase("strength.other_side", name=unknown, most=way < 0, where=where), [line])
        rec.answer(f"{unknown}.other", Answer(other, dimension, label), headline=True)
    if any(demand.material for demand in demands):
        _record_at_the_bound(rec, demands, sought, best)


def _record_at_the_bound(rec: Recorder, demands: Sequence[Demand], sought: _Sought, bound: Exact) -> None:
    """Each stress, at the value that was found."""
    unknown, _, units = sought
    lines = []
    for demand in demands:
        stress = units.convert(demand.stress.subs(rec.given.values), STRESS)
        value = bound * units.factor(sought.dimension) if unknown in units.sizes else bound
        if (factor := stress / exact(unknown)).symbols:
            return
        label = Phrase("label.size", name=rec.names("sigma"))
        lines.append(worked(label, num(factor) * value, dimension=STRESS, lead=demand.where))
    rec.scoped(units=units.units).step("stress", Phrase("strength.at_the_bound"), lines)


def _no_single_range(
    rec: Recorder, unknown: sp.Symbol, bounds: Sequence[Exact], at_the_bounds: Sequence[Assertion]
) -> UnsolvableError:
    """The bounds cross: either nothing is allowed, or only what lies outside them."""
    if any(rec.given.sign(claim.right - claim.left) == -1 for claim in at_the_bounds):
        cause = f"No {unknown} keeps every stress within its limit."
        return UnsolvableError(cause, "Take a larger section.", about="allowable")
    low, high = (each.sympy().evalf(4) for each in sorted(bounds, key=lambda each: each.at(rec.given.sample)))
    cause = f"The stresses are within their limits for {unknown} ≤ {low}, and again for {unknown} ≥ {high}."
    return UnsolvableError(
        cause, f"Choose one range, as in `assume: [{unknown} < {(low + high) / 2}]`.", about="allowable"
    )


def _strictest(rec: Recorder, bounds: Sequence[Exact], way: int, unknown: sp.Symbol) -> Exact:
    """The least of some upper bounds (`way` 1), or the greatest of some lower ones."""
    strictest = rec.given.greatest([bound * -way for bound in bounds])
    if strictest is None:
        cause = f"Which stress governs {unknown} depends on the other symbols."
        raise UnsolvableError(cause, "Give `values`.", about="allowable")
    return strictest * -way
