"""The Schwedler–Zhuravsky check of the printed functions: dM/ds = Q, dQ/ds = -q_n and dN/ds = -q_t."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import exact
from stepsolver.model.geometry import S
from stepsolver.steps.formula import add, num, times
from stepsolver.steps.functions import as_term
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Cell, Equation, Table, equation
from stepsolver.subjects.structures.question import asks_for_bending_alone
from stepsolver.subjects.structures.statics.angles import Slope
from stepsolver.subjects.structures.statics.intervals import IntervalWork
from stepsolver.working import labels

_SIGNS = {"M": 1, "Q": -1, "N": -1}
_MOST_TERMS_IN_A_CELL = 4
Checks = dict[str, Equation]


def record_schwedler(rec: Recorder, works: Sequence[IntervalWork]) -> None:
    """In a table where the lines are short enough for one. A constant force under no load is not checked."""
    checked = [(work, checks) for work in works if (checks := _checks(work))]
    if not checked:
        return
    slanted = any(work.slanted for work, _ in checked)
    phrase = Phrase(
        "interval.schwedler",
        slanted=slanted,
        projected=any(
            load.projected for work, _ in checked for load in work.skeleton.structure.line_loads[work.interval]
        ),
        level=works[0].skeleton.structure.level,
        backward=list(dict.fromkeys(work.x for work, _ in checked if not work.coordinate.forward)),
        loaded=any("Q" in checks for _, checks in checked),
        named=any("Q" in checks and not _is_called_by_its_symbol(work) for work, checks in checked),
        lengthwise=any("N" in checks for _, checks in checked),
    )
    long = any(_is_long(work) for work, _ in checked)
    if slanted or long or len(checked) == 1:
        rec.step("check", phrase, [line for work, checks in checked for line in _as_lines(work, checks)])
        return
    quantities = [quantity for quantity in _SIGNS if any(quantity in checks for _, checks in checked)]
    header = [Phrase("interval.column"), *(Phrase("interval.slope", name=labels.name_of(rec, q)) for q in quantities)]
    rows: list[list[Cell]] = [
        [
            Phrase("label.interval", interval=work.interval),
            *(checks.get(each) or _unchecked(each) for each in quantities),
        ]
        for work, checks in checked
    ]
    rec.step("check", phrase, table=Table(header, rows))


def _unchecked(quantity: str) -> Phrase | None:
    return None if quantity == "M" else Phrase("interval.unloaded")


def _is_called_by_its_symbol(work: IntervalWork) -> bool:
    """A uniform load q needs no other name."""
    return bool(work.across.symbols) and work.x not in work.across.symbols and not work.slanted


def _is_long(work: IntervalWork) -> bool:
    shear = work.cut.Q.value
    return bool(shear.symbols - {work.x}) and shear.term_count > _MOST_TERMS_IN_A_CELL


def _as_lines(work: IntervalWork, checks: Checks) -> list[Equation]:
    lines = [replace(line, link="row" if work.slanted else "and") for line in checks.values()]
    if work.slanted:
        lines[:0] = [_resolved_load(work, quantity) for quantity in "QN" if quantity in checks]
    return [replace(lines[0], lead=Phrase("label.interval", interval=work.interval), link="row"), *lines[1:]]


def _resolved_load(work: IntervalWork, quantity: str) -> Equation:
    """q_n = q·cos α or q_t = q·sin α, for a vertical load along the length."""
    slope, tangent, terms = Slope(work.interval, work.rec.given), work.interval.tangent, []
    for load in work.skeleton.structure.line_loads[work.interval]:
        part = load.direction.cross(tangent) if quantity == "Q" else load.direction.dot(tangent)
        terms.append(slope.scaled(num(work.intensity(load)), part * load.share, across=quantity == "Q"))
    load_function = work.slope_of(quantity)
    return equation(load_function.at(), add(terms), work.collected(load_function.body.value), link="and")


def _checks(work: IntervalWork) -> Checks:
    worth = {"M": work.cut.M.value, "Q": work.across, "N": work.along}
    if asks_for_bending_alone(work.rec.problem):
        del worth["N"]
    return {quantity: _check(work, quantity) for quantity in _SIGNS if worth.get(quantity)}


def _check(work: IntervalWork, quantity: str) -> Equation:
    """With dx = ±cos α ds where x does not run along the member."""
    function, sign, way = work.functions[quantity], _SIGNS[quantity], work.coordinate.sense
    rate, other = work.collected(derivative(function.body.value, work.x)), work.slope_of(quantity).at()
    if work.coordinate.stretch == 1:
        expected = as_term(labels.scaled(exact(sign * way), other))
        if quantity == "Q" and _is_called_by_its_symbol(work):
            expected = times(sign * way, work.across)
        label = Phrase("interval.rate", name=function.name, x=work.x).standing_for(as_term(function.rate()))
        return equation(label, rate, expected, check="schwedler-zhuravsky")
    cosine = Slope(work.interval, work.rec.given).cosine
    label = Phrase("interval.rate", name=function.name, x=S)
    turned = times(way, rate, cosine)
    return equation(
        label.standing_for(times(way, as_term(function.rate()), cosine)),
        turned,
        work.collected(turned.value),
        as_term(labels.scaled(exact(sign), other)),
        check="schwedler-zhuravsky",
    )
