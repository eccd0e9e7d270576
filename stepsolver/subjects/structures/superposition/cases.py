"""The table of standard cases: a cantilever and a simple beam, each under five kinds of load.

x is measured from the clamp or from one support, and w downward. Every entry follows from that of a single force:
a couple is its derivative by the place, and a line load from x = 0 to a is its integral.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import sympy as sp

from stepsolver.steps.formula import Formula, add, num, times

x, a, b, l, _t = (sp.Symbol(name, positive=True) for name in "xablt")  # noqa: E741
_INTENSITY = {"uniform": sp.S.One, "rising": _t / a, "falling": 1 - _t / a}


class Case(NamedTuple):
    """`reach` is the a of the load where that is special: "none", "half" or "whole" (of l)."""

    cantilever: bool
    load: str  # "force", "couple", "uniform", "rising" or "falling"
    reach: str
    mirrored: bool  # x runs from right to left


class Entry(NamedTuple):
    """`place` is "start", "middle", "end", "load" or any "x". It may lie `beyond` the load's a."""

    case: Case
    slope: bool
    place: str
    beyond: bool


def _under_a_force(cantilever: bool, beyond: bool) -> sp.Expr:
    """EI·w/P."""
    near, far = (a, x) if beyond else (x, a)
    if cantilever:
        return near**2 * (3 * far - near) / 6
    return near * (l - far) * (l**2 - (l - far) ** 2 - near**2) / (6 * l)


@cache
def _line(cantilever: bool, load: str, beyond: bool) -> sp.Expr:
    """EI·w for a load of size 1."""
    if load == "force":
        return _under_a_force(cantilever, beyond)
    if load == "couple":
        return sp.diff(_under_a_force(cantilever, beyond), a)

    def summed(past: bool, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        primitive = sp.Poly(sp.expand(_under_a_force(cantilever, past).subs(a, _t) * _INTENSITY[load]), _t).integrate()
        return primitive.as_expr().subs(_t, end) - primitive.as_expr().subs(_t, start)

    if beyond:
        return summed(True, sp.S.Zero, a)
    return summed(True, sp.S.Zero, x) + summed(False, x, a)


def elastic_line(case: Case, reach: float) -> list[float]:
    """w at equal steps along a length of 1, for drawing."""
    lines = [_line(case.cantilever, case.load, beyond).xreplace({l: 1, a: reach}) for beyond in (False, True)]
    return [float(lines[step / 16 > reach].xreplace({x: sp.Rational(step, 16)})) for step in range(17)]


@cache
def formula_of(entry: Entry) -> sp.Expr:
    """EI·w or EI·w′ for a load of size 1, in the form that tables give."""
    case = entry.case
    value = _line(case.cantilever, case.load, entry.beyond)
    if entry.slope:
        value = sp.diff(value, x)
    value = value.subs(x, {"start": 0, "middle": l / 2, "end": l, "load": a}.get(entry.place, x))
    value = value.subs(a, {"none": 0, "half": l / 2, "whole": l}.get(case.reach, a))
    if case.load in ("force", "couple") and not case.cantilever and a in value.free_symbols:
        if entry.place == "load":
            return sp.factor(sp.factor(value).subs(a - l, -b).subs(l - 2 * a, b - a).subs(2 * a - l, a - b))
        if not entry.beyond:
            value = value.subs(a, l - b)
        elif entry.place == "x":
            return sp.factor(value)
    elif entry.beyond:
        return sp.factor(value)
    return sp.factor_terms(sp.together(sp.expand(value)))


def written(value: sp.Expr, letters: Mapping[sp.Symbol, Formula], load: Formula, stiffness: Formula) -> Formula:
    """load·value/stiffness as one fraction, with each bracket opening on a positive term."""

    def tree(expression: sp.Expr) -> Formula:
        if expression in letters:
            return letters[expression]
        if expression.is_Pow:
            return tree(expression.base) ** int(expression.exp)
        if expression.is_Add:
            return add(
                map(tree, sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign()))
            )
        if expression.is_Mul:
            return times(
                *map(tree, sorted(expression.as_ordered_factors(), key=lambda factor: factor.as_base_exp()[0].is_Add))
            )
        return num(int(expression))

    above, under = sp.fraction(value)
    (count, above), (divisor, under) = above.as_coeff_Mul(), under.as_coeff_Mul()
    share = sp.Rational(count, divisor)
    return times(int(share.p), load, tree(above)) / times(int(share.q), stiffness, tree(under))


def with_the_sign_inside(value: sp.Expr) -> sp.Expr:
    """-x·(a - b) as x·(b - a)."""
    count, rest = value.as_coeff_Mul()
    brackets = [factor for factor in sp.Mul.make_args(rest) if factor.is_Add]
    if count > 0 or not brackets:
        return value
    others = [factor for factor in sp.Mul.make_args(rest) if factor is not brackets[-1]]
    return sp.Mul(-count, *others, -brackets[-1], evaluate=False)
