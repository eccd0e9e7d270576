"""The largest and smallest value of a quantity over a whole structure."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import ZERO, Exact, closed
from stepsolver.algebra.roots import Root
from stepsolver.model.geometry import Interval, S
from stepsolver.steps.phrases import Assertion, Phrase


@dataclass(frozen=True)
class Candidate:
    """A place where an extreme may be. One that is not `certain` may lie outside its interval."""

    value: Exact
    interval: Interval
    distance: Exact
    certain: bool = True
    function: Exact = ZERO  # of S, along the interval

    @property
    def x(self) -> Exact:
        return self.interval.position(self.distance).x


def candidates(functions: Mapping[Interval, Exact], peaks: Mapping[Interval, Sequence[Root]]) -> list[Candidate]:
    """The ends of every interval, and the turning points in it."""
    return [
        Candidate(root.value_of(function, S), interval, root.place, root.certain, function)
        for interval, function in functions.items()
        for root in (Root(ZERO), *peaks.get(interval, ()), Root(interval.length))
    ]


def leaders(found: Iterable[Candidate], sign: int, given: Assumptions) -> list[Candidate]:
    """Those that no other is sure to beat: one, unless the symbols leave it open. A tie goes to the leftmost."""
    best: list[Candidate] = []
    for candidate in found:
        orders = [given.sign((candidate.value - other.value) * sign) for other in best]
        for place, other in enumerate(best):
            if (
                orders[place] == 0
                and candidate.certain
                and (not other.certain or given.sign(candidate.x - other.x) == -1)
            ):
                orders[place] = 1
        if not any(order in (0, -1) and other.certain for order, other in zip(orders, best, strict=True)):
            beaten = [order == 1 and candidate.certain for order in orders]
            best = [other for other, lost in zip(best, beaten, strict=True) if not lost] + [candidate]
    return best


def label(name: Phrase, best: Candidate, found: Iterable[Candidate], sign: int, factor: int = 1) -> Phrase:
    """It stands for `factor` times the function at that place, and claims that no other candidate beats it."""
    claims = (Assertion(other.value * sign, best.value * sign, at_most=True) for other in found if other.certain)
    return name.standing_for(best.function.subs({S: best.distance}) * factor).claiming(*claims)


def undecided_extreme(best: Sequence[Candidate], functions: Mapping[Interval, Exact], sign: int) -> Exact:
    """Max(...) or Min(...) of the leaders; a turning point that may lie outside is held to its interval."""
    values = []
    for candidate in best:
        value = candidate.value
        if not candidate.certain:
            before_the_end = sp.Min(_real(candidate.distance), candidate.interval.length.sympy(), evaluate=False)
            inside = sp.Max(0, before_the_end, evaluate=False)
            value = functions[candidate.interval].subs({S: closed(inside)})
        values.append(value.sympy())
    if sign > 0:
        return closed(sp.Max(*values, evaluate=False))
    return closed(sp.Min(*values, evaluate=False))


def _real(place: Exact) -> sp.Expr:
    """Where a turning point does not exist, its formula must still name some place: no place beats the extreme."""
    roots = [expr for expr in place.generators if expr.is_Pow and not expr.base.is_positive]
    return place.sympy().xreplace({root: sp.Max(0, root.base, evaluate=False) ** root.exp for root in roots})
