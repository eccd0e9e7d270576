"""The first buckling mode for each pair of ends, from w = C₁·sin kz + C₂·cos kz + C₃·z + C₄."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import mpmath
import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.algebra.numeric import DIGITS
from stepsolver.model.geometry import X

k, z, L = (sp.Dummy(name, positive=True) for name in "kzL")
CONSTANTS = [sp.Dummy(f"C_{number}") for number in range(1, 5)]
GENERAL = sp.Add(*(c * f for c, f in zip(CONSTANTS, (sp.sin(k * z), sp.cos(k * z), z, 1), strict=True)))
ZERO_AT = {"pinned": (0, 2), "fixed": (0, 1), "free": (2, 3), "guided": (1, 3)}  # the orders of the derivatives


class Mode(NamedTuple):
    """`root` and `constants` are those of a column of length 1."""

    conditions: Sequence[sp.Expr]
    eliminated: dict[sp.Symbol, sp.Expr]  # by the conditions at the foot
    rows: Sequence[Sequence[sp.Expr]]  # what is left of those at the top
    determinant: sp.Expr
    root: sp.Expr
    constants: dict[sp.Symbol, sp.Expr]

    @property
    def remaining(self) -> list[sp.Symbol]:
        return [constant for constant in CONSTANTS if constant not in self.eliminated]

    @property
    def sample(self) -> dict[sp.Symbol, sp.Expr]:
        return {k: self.root, L: sp.S.One, **self.constants}

    @property
    def shape(self) -> Exact:
        return exact(GENERAL.subs(self.sample).subs({z: X}))


def _condition(order: int, place: sp.Expr) -> sp.Expr:
    """Of the third order it is the force across the column, which the leaning load shares."""
    return sp.expand(GENERAL.diff(z, order) + k**2 * GENERAL.diff(z) * int(order == 3)).subs({z: place})


def _least_root(determinant: sp.Expr) -> sp.Expr:
    function = sp.lambdify(k, determinant.subs({L: 1}), "mpmath")
    with mpmath.workdps(DIGITS + 5):
        low = next(step / 10 for step in range(5, 100) if function(step / 10) * function((step + 1) / 10) < 0)
        root = mpmath.findroot(function, (low, low + 0.1), solver="anderson")
        nearest = round(2 * root / mpmath.pi) * sp.pi / 2
        return nearest if determinant.subs({L: 1, k: nearest}) == 0 else sp.Float(root, DIGITS)


def _without_common_factors(row: Sequence[sp.Expr]) -> list[sp.Expr]:
    terms = [term for entry in row if entry != 0 for term in sp.Add.make_args(entry)]
    common = k ** min(sp.degree(term.replace(lambda node: node.is_Function, lambda _: sp.S.One), k) for term in terms)
    sign = -1 if all(term.could_extract_minus_sign() for term in terms) else 1
    return [sp.expand(sign * entry / common) for entry in row]


@cache
def mode_of(ends: str) -> Mode:
    conditions = [
        _condition(order, place) for end, place in zip(ends.split("-"), (0, L), strict=True) for order in ZERO_AT[end]
    ]
    eliminated = sp.solve(conditions[:2], CONSTANTS[2:] if ends.startswith("fixed") else CONSTANTS[1::2])
    remaining = [constant for constant in CONSTANTS if constant not in eliminated]
    rows = [
        _without_common_factors([sp.expand(each.subs(eliminated)).coeff(constant) for constant in remaining])
        for each in conditions[2:]
    ]
    determinant = sp.expand(sp.Matrix(rows).det()).subs({sp.sin(k * L) ** 2: 1 - sp.cos(k * L) ** 2})
    root = _least_root(determinant)
    row = max(
        ([entry.subs({k: root, L: 1}) for entry in row] for row in rows),
        key=lambda row: sum(abs(float(each)) for each in row),
    )
    constants = dict(zip(remaining, (row[1], -row[0]), strict=True))
    constants |= {constant: sp.S(value).subs(constants).subs({k: root}) for constant, value in eliminated.items()}
    return Mode(conditions, eliminated, rows, determinant, root, constants)
