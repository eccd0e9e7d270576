"""Where the internal forces of an interval peak, and where its moment changes sign."""

from __future__ import annotations

from dataclasses import replace
from itertools import dropwhile

import sympy as sp

from stepsolver.algebra.calculus import coefficients, derivative, taylor
from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.generators import named
from stepsolver.algebra.roots import Root
from stepsolver.model.geometry import X
from stepsolver.model.units import LENGTH
from stepsolver.steps.formula import Formula, Number, add, num, offset, times
from stepsolver.steps.functions import Function
from stepsolver.steps.phrases import Assertion, Phrase, Quantity
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.subjects.structures.statics.coordinates import dimensioned_from
from stepsolver.subjects.structures.statics.intervals import DIMENSIONS, IntervalWork
from stepsolver.subjects.structures.topics import diagram_of, extremes_of, functions_of
from stepsolver.working import labels
from stepsolver.working.terms import signed, size_of

_SHORT = 3  # terms, in a place that is still written out where it is put in


def record_extremes(rec: Recorder, work: IntervalWork) -> None:
    """M peaks where Q = 0, Q and N where their load is zero; M = 0 at a point of contraflexure."""
    for quantity, roots in work.turning_points.items():
        used = {"M": "MQ"}.get(quantity, quantity)
        page = rec.if_needed(extremes_of(quantity)).resting_on(*functions_of(used, [work.interval]))
        if roots is None and quantity == "M":
            page.remark("interval.no_closed_root")
        for root in roots or ():
            _record_peak(page.scoped(), work, quantity, root)
    zeros = [root for root in work.roots(work.cut.M.value) or () if root.certain]
    page = rec.checking(diagram_of("M"))
    if not _are_simple(work, zeros):
        page = page.in_full()
    for root in zeros:
        scope, place = page.scoped(), _place(rec, work, "c")
        scope.let(place, root.place)
        remarks = [_from_an_end(work, zeros, root)]
        if work.zero_end is None:
            remarks.append(_other_root(work, work.cut.M.value, root))
        remarks.insert(0, Phrase("interval.contraflexure", by_trial=_is_by_trial(work.cut.M.value, work.x)))
        stated, found = _root_lines(work, work.functions["M"], place, root, remarks)
        scope.step("contraflexure", None, [stated, found] if root is zeros[0] else [replace(found, link="and")])


def _from_an_end(work: IntervalWork, roots: list[Root], root: Root) -> Phrase | None:
    """The distance that the diagram dimensions, where that is not the coordinate itself."""
    coordinate, interval, given = work.coordinate, work.interval, work.rec.given
    places = sorted((coordinate.distance(each.place) for each in roots), key=lambda place: place.at(given.sample))
    backward = not (coordinate.forward or work.skeleton.structure.level)
    origin = dict(dimensioned_from(interval, places, backward, given)).get(coordinate.distance(root.place))
    point = next((end for end in interval.ends if interval.distance_to(end) == origin), None)
    if origin is None or point is None or root.values or not root.certain or not coordinate.of_distance(origin):
        return None
    distance = size_of(root.place - coordinate.of_distance(origin), given)
    return Phrase("interval.from_an_end", distance=Quantity(distance, LENGTH), point=point)


def _is_by_trial(value: Exact, x: sp.Symbol) -> bool:
    """Whether its roots are beyond the formula for a quadratic."""
    powers = list(dropwhile(lambda power: not power, coefficients(value, x) or ()))
    return len(powers) > 3 and value.symbols == {x}


def _are_simple(work: IntervalWork, zeros: list[Root]) -> bool:
    """Those of a polynomial; in symbols, only a multiple of one length."""
    powers = coefficients(work.cut.M.value, work.x)
    tidy = all(root.place.is_a_term or len(root.place.symbols) < 2 for root in zeros)
    return powers is not None and tidy


def _place(rec: Recorder, work: IntervalWork, index: str) -> sp.Symbol:
    """x₀, or x₂,₀ for a value of x₂. It is not the symbol of that name by which a deflection's peak is found."""
    letter, _, number = work.x.name.partition("_")
    if work.x != X:
        index = f"{number},{index}"
    return named(rec.names(letter, index).name, finite=True)


def _root_lines(
    work: IntervalWork, function: Function, place: sp.Symbol, root: Root, remarks: list[Phrase | None]
) -> list[Equation]:
    value = function.body.value.subs({work.x: exact(place)})
    note = Phrase("interval.remarks", remarks=list(filter(None, remarks))) if any(remarks) else None
    factored = function is work.functions["M"] and work.zero_end is not None
    return [
        equation(
            (_factored if factored else _polynomial)(work, value, place),
            0,
            lead=labels.equal(function.at(place), num(0)),
        ),
        equation(place, root.place, dimension=LENGTH, link="then", defines=place, note=note),
    ]


def _polynomial(work: IntervalWork, value: Exact, place: sp.Symbol) -> Formula:
    """As its function was printed if it is linear, and otherwise as ax² + bx + c with a positive."""
    powers = coefficients(value, place)
    if powers is None or len(powers) < 3 or work.origin:
        return work.collected(value, place)
    sign = work.rec.given.sign(powers[-1]) or 1
    terms = [times(signed(each * sign, work.rec.given), num(place) ** degree) for degree, each in enumerate(powers)]
    return work.with_digits(add(terms[::-1]), place)


def _factored(work: IntervalWork, value: Exact, place: sp.Symbol) -> Formula:
    """u·(a + b·u), where u is the distance from the end at which it is zero."""
    end, given = work.zero_end, work.rec.given
    assert end is not None
    way = 1 if end == work.coordinate.bounds[0] else -1
    distance = offset(place, end) if way > 0 else num(end) - place
    _, first, second = taylor(value, place, end) or [ZERO] * 3
    return times(distance, add([signed(first * way, given), times(signed(second, given), distance)]))


def _other_root(work: IntervalWork, value: Exact, root: Root) -> Phrase | None:
    """The root of ax² + bx + c that does not lie inside: the two add up to -b/a."""
    powers = coefficients(value, work.x)
    if powers is None or len(powers) != 3 or root.values or not root.certain or len(work.roots(value) or ()) != 1:
        return None
    other = -powers[1] / powers[2] - root.place
    if other.symbols and other.term_count > _SHORT:
        return None
    note = Phrase("interval.other_root", root=Quantity(other, LENGTH), at_end=other in work.coordinate.bounds)
    return note.claiming(Assertion(value.subs({work.x: other}), ZERO))


def _record_peak(rec: Recorder, work: IntervalWork, quantity: str, root: Root) -> None:
    """The place and value of an extreme; the second derivative tells a maximum from a minimum."""
    function, vanishing, x = work.functions[quantity], work.slope_of(quantity), work.x
    place = _place(rec, work, "0" if quantity == "M" else labels.letter(rec, quantity)[0])
    rec.let(place, root.place)
    bend = rec.given.sign(derivative(derivative(function.body.value, x), x).subs({x: root.place}))
    forms = work.forms(quantity)
    # Multiplied out, a function far from its origin is a small difference of large terms.
    form = function.body if function.body in forms and not rec.problem.symbolic else forms[-1]
    working = form.put({x: root.place}, known_as=place)
    if root.values or (root.place.symbols and root.place.term_count > _SHORT):
        working = working.named()
    note = Phrase("interval.peak", kind={-1: "maximum", 1: "minimum"}.get(bend or 0, "extremum"))
    value = Number(root.value_of(function.body.value, x))
    remarks = [
        _from_an_end(work, work.turning_points[quantity] or [], root),
        _other_root(work, vanishing.body.value, root),
    ]
    lines = _root_lines(work, vanishing, place, root, remarks)
    results = [value]
    if value.value.symbols and any(not each.free_symbols for each in value.value.generators):
        results.append(Number(value.value, decimal=True))
    lines.append(equation(function.at(place), working, *results, dimension=DIMENSIONS[quantity], note=note))
    facts = {"vanishing": vanishing.name, "peaking": function.name, "certain": root.certain, "place": place}
    rec.step("extremum", Phrase("interval.extremum", **facts), lines)
