"""Solving linear conditions on the page: one by one where that works, or as a system."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact, exact
from stepsolver.algebra.linear import linear_form, solve_linear
from stepsolver.model.units import Dimension
from stepsolver.steps.formula import Formula, Number, add, in_unknowns, is_nought, times
from stepsolver.steps.phrases import Assertion, Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.step import Equation, equation
from stepsolver.working.elimination import substitution


@dataclass(frozen=True)
class Condition:
    kind: str
    reason: Phrase
    lead: Phrase | None
    left: Formula
    right: Formula

    @property
    def residual(self) -> Exact:
        return self.left.value - self.right.value


@dataclass(frozen=True)
class Sought:
    """An unknown of the conditions. `kind` is that of the step which gives its value.

    Its value is written `over` a stiffness such as EI, if that is to stay a letter.
    """

    dimension: Dimension
    kind: str
    sense: str | None = None
    over: Formula | None = None


def _written(value: Exact, over: Formula | None, sought: Mapping[sp.Symbol, Sought]) -> Formula:
    """In terms of the unknowns that it still holds."""
    open_ones = sorted(value.symbols & sought.keys(), key=str)
    if over is None:
        return in_unknowns(value, open_ones)
    slopes, rest = linear_form(value, [symbol for symbol in open_ones if sought[symbol].over])
    return add(
        [*(times(slope, each) for each, slope in slopes.items()), in_unknowns(rest * over.value, open_ones) / over]
    )


def _put(formula: Formula, known: Mapping[sp.Symbol, Exact], sought: Mapping[sp.Symbol, Sought]) -> Formula:
    """With what is known put in."""

    def change(node: Formula) -> Formula | None:
        if isinstance(node, Number) and node.symbol in known and sought[node.symbol].over:
            return _written(known[node.symbol], sought[node.symbol].over, sought)
        return None

    return formula.rewritten(change).put(known, [unknown for unknown in sought if unknown not in known])


def _result(unknown: sp.Symbol, value: Exact, sought: Mapping[sp.Symbol, Sought], link: str) -> Equation:
    own = sought[unknown]
    if not value.symbols.isdisjoint(sought):
        return equation(unknown, _written(value, own.over, sought), link=link)
    if own.over:
        return equation(unknown, _written(value, own.over, sought), link=link, defines=unknown)
    return equation(unknown, value, dimension=own.dimension, sense=own.sense, link=link, defines=unknown)


def _put_back(unknown: sp.Symbol, found: Mapping[sp.Symbol, Exact], sought: Mapping[sp.Symbol, Sought]) -> Equation:
    """An unknown that was found in terms of others, with what is now known of those."""
    working = in_unknowns(found[unknown], list(sought), merged=False)
    while not working.value.symbols.isdisjoint(found):
        working = _put(working, {each: found[each] for each in found if each != unknown}, sought)
    result = _result(unknown, working.value, sought, "row")
    return replace(result, written=(result.written[0], working, *result.written[1:]))


def solve_in_turn(
    rec: Recorder, conditions: Sequence[Condition], sought: Mapping[sp.Symbol, Sought], stepwise: bool = False
) -> dict[sp.Symbol, Exact]:
    """Each condition gives one unknown: its value if it can, else in terms of the others, the last listed first.

    If `stepwise`, each putting back of one result into another is written out.
    """
    order = {unknown: place for place, unknown in enumerate(sought)}
    waiting = {place: (each, each.residual.symbols & order.keys()) for place, each in enumerate(conditions)}
    found: dict[sp.Symbol, Exact] = {}
    settled: set[sp.Symbol] = set()
    late: list[sp.Symbol] = []

    def current(value: Exact) -> Exact:
        while not value.symbols.isdisjoint(found):
            value = value.subs(found)
        return value

    while waiting:
        place = next((place for place, (_, unknowns) in waiting.items() if len(unknowns - settled) == 1), min(waiting))
        condition, unknowns = waiting.pop(place)
        known = {unknown: current(found[unknown]) for unknown in unknowns if unknown in found}
        if stepwise and (stale := [each for each in known if known[each] != found[each]]):
            lines = [_put_back(each, found, sought) for each in stale]
            rec.step(condition.kind, Phrase("conditions.carried", names=stale), lines)
        found |= known
        slopes, _ = linear_form(residual := condition.residual.subs(known), order)
        if not slopes:  # the redundants are known already, so this condition is one to spare
            line = equation(
                condition.left.put(known), condition.right.put(known), lead=condition.lead, check="compatibility"
            )
            rec.step("check", Phrase("conditions.spare", reason=condition.reason), [line])
            continue
        unknown = max(slopes, key=order.__getitem__)
        found[unknown] = exact(unknown) - residual / slopes[unknown]
        settled |= {each for each in (unknown, *known) if found[each].symbols.isdisjoint(order)}
        stated = equation(condition.left, condition.right, lead=condition.lead)
        put_in = equation(_put(condition.left, known, sought), _put(condition.right, known, sought), link="then")
        result = _result(unknown, found[unknown], sought, "then")
        if not result.defines:
            late.append(unknown)
        lines = [stated]
        if condition.lead and condition.left.value == exact(unknown) and not condition.right.value:
            lines = [equation(condition.lead.claiming(Assertion(exact(unknown), ZERO)))]
        elif stepwise and condition.left.value == exact(unknown) and not known:
            lines, result = [], replace(result, link="row")
        elif any(known.values()):
            lines.append(put_in)
        rec.step(condition.kind, condition.reason, lines)
        rec.step(sought[unknown].kind, None, [result])
    back = []
    for unknown in reversed(found):
        if stepwise and unknown in late:
            back.append(_put_back(unknown, found, sought))
        found[unknown] = current(found[unknown])
    rec.settle(found)
    if back:
        rec.step(sought[late[0]].kind, Phrase("conditions.back"), back)
        return found
    opening: Phrase | None = Phrase("conditions.back")
    for kind in dict.fromkeys(sought[unknown].kind for unknown in late):
        of_kind = [unknown for unknown in sought if unknown in late and sought[unknown].kind == kind]
        rec.step(kind, opening, [_result(unknown, found[unknown], sought, "and") for unknown in of_kind])
        opening = None
    return found


def _count_of_terms(formula: Formula) -> int:
    return sum(not node.parts for node in formula.walk())


def solve_together(
    rec: Recorder, conditions: Sequence[Condition], sought: Mapping[sp.Symbol, Sought]
) -> dict[sp.Symbol, Exact]:
    """Each condition is brought to its normal form, and then the system is solved."""
    normal_forms = []
    for number, condition in enumerate(conditions, 1):
        slopes, rest = linear_form(condition.residual, sought)
        lines = [equation(condition.left, condition.right, lead=condition.lead)]
        if conditions[1:] and not is_nought(condition.right):
            normal = in_unknowns(
                condition.residual - rest, [unknown for unknown in sought if unknown in slopes], merged=False
            )
            if rest != -condition.right.value or _count_of_terms(normal) != _count_of_terms(condition.left):
                lines.append(equation(normal, -rest, link="then"))
        normal_forms.append(equation(condition.residual - rest, -rest))
        if conditions[1:]:
            lines[-1] = replace(lines[-1], note=Phrase("conditions.number", number=number))
        rec.step(condition.kind, condition.reason, lines)
    values = solve_linear([condition.residual for condition in conditions], sought)
    rec.settle(values)
    if values:
        link = "then"
        if len(conditions) > 1:
            link = "and"
        lines = [_result(unknown, value, sought, link) for unknown, value in values.items()]
        record_solution(rec, normal_forms, sought, lines)
    return values


def record_solution(
    rec: Recorder, normal_forms: Sequence[Equation], sought: Mapping[sp.Symbol, Sought], results: list[Equation]
) -> None:
    """The results of numbered equations; of two short ones, with the substitution that leads to them."""
    kind, phrase = next(iter(sought.values())).kind, None
    short = all(side.value.term_count <= 2 for line in normal_forms for side in line.formulas)
    if short and (steps := substitution(normal_forms, list(sought))):
        results = [*steps, replace(results[0], link="hence"), *results[1:]]
    elif len(results) > 1:
        phrase = Phrase("conditions.together", count=len(results))
    rec.step(kind, phrase, results)
