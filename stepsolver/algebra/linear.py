"""Linear systems, reduced by SymPy's sparse `DomainMatrix`."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

import sympy as sp
from sympy.polys.domains import QQ
from sympy.polys.domains.field import Field
from sympy.polys.domains.simpledomain import SimpleDomain
from sympy.polys.matrices import DomainMatrix

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, from_rational

Unknown = TypeVar("Unknown", bound=Hashable)
Rows = dict[int, dict[int, Exact]]
_MOST_WITHOUT_DIVIDING = 7


class SingularError(ArithmeticError):
    """Equations with no single solution."""


class _Values(Field, SimpleDomain):
    """Lets a `DomainMatrix` hold exact values."""

    dtype, zero, one, rep = Exact, ZERO, ONE, "Exact"

    def __init__(self) -> None:
        pass

    def exquo(self, above: Exact, under: Exact) -> Exact:
        """A division that is known to come out, so that the divisor need not be factored."""
        if under.term_count > 1 and not (above.rounded or under.rounded):
            monomial, divisor = under.above.without_monomial()
            if (quotient := above.above.divided_by(divisor)) is not None:
                return Exact(quotient, above.below) / Exact(monomial, under.below)
        return above / under


_VALUES = _Values()


def _reduced(rows: Rows, shape: tuple[int, int], dividing: bool = True) -> dict[int, dict[int, Exact]]:
    """The reduced row echelon form, each row under the column of its pivot."""
    if all(value.rational is not None for row in rows.values() for value in row.values()):
        numbers = {n: {column: value.rational for column, value in row.items()} for n, row in rows.items()}
        matrix, pivots = DomainMatrix(numbers, shape, QQ).rref(method="GJ")
        return {
            pivot: {column: from_rational(entry) for column, entry in matrix.rep[n].items()}
            for n, pivot in enumerate(pivots)
        }
    if dividing:
        matrix, pivots = DomainMatrix(rows, shape, _VALUES).rref(method="GJ")
        return {pivot: matrix.rep[n] for n, pivot in enumerate(pivots)}
    matrix, denominator, pivots = DomainMatrix(rows, shape, _VALUES).rref_den(method="FF")
    scale = denominator.inverse()
    return {
        pivot: {column: entry * scale for column, entry in matrix.rep[n].items() if column != pivot}
        for n, pivot in enumerate(pivots)
    }


class LinearSystem(Generic[Unknown]):
    """Rows `Σ coefficient·unknown = right`. Where they leave a choice, the later of `unknowns` are the free ones."""

    def __init__(self, unknowns: Iterable[Unknown]) -> None:
        self._unknowns = list(unknowns)
        self._columns = {unknown: column for column, unknown in enumerate(self._unknowns)}
        self._right = len(self._unknowns)  # the column of the right sides
        self._rows: Rows = {}

    def add(self, coefficients: Mapping[Unknown, Exact], right: Exact = ZERO) -> None:
        row = {self._columns[unknown]: value for unknown, value in coefficients.items() if value}
        if right:
            row[self._right] = right
        if row:
            self._rows[len(self._rows)] = row

    @cached_property
    def _pivots(self) -> dict[int, dict[int, Exact]]:
        # In symbols, each division builds a quotient that is slow to cancel; a small system makes one, at the end.
        weights = (value for row in self._rows.values() for column, value in row.items() if column != self._right)
        small = 1 < len(self._rows) <= _MOST_WITHOUT_DIVIDING
        dividing = not (small and any(weight.symbols and weight.term_count > 1 for weight in weights))
        return _reduced(self._rows, (len(self._rows), self._right + 1), dividing)

    @property
    def consistent(self) -> bool:
        return self._right not in self._pivots

    @property
    def rank(self) -> int:
        return len(self._pivots.keys() - {self._right})

    @property
    def free(self) -> list[Unknown]:
        """The unknowns that the equations leave open."""
        return [unknown for unknown, column in self._columns.items() if column not in self._pivots]

    def solution(self) -> dict[Unknown, Exact]:
        """The solution in which the free unknowns are zero (and absent)."""
        if not self.consistent:
            raise SingularError("the equations contradict each other")
        return {self._unknowns[pivot]: row.get(self._right, ZERO) for pivot, row in self._pivots.items()}

    def null_vector(self, free: Unknown) -> dict[Unknown, Exact]:
        """The solution for zero right sides in which `free` is 1."""
        column = self._columns[free]
        rows = reversed(self._pivots.items())
        return {free: ONE} | {self._unknowns[pivot]: -row[column] for pivot, row in rows if column in row}


def independent(rows: Sequence[Mapping[Any, Exact]]) -> list[bool]:
    """For each row, whether it adds to the rank of those before it."""
    transposed: dict[Any, dict[int, Exact]] = {}
    for number, row in enumerate(rows):
        for unknown, value in row.items():
            if value:
                transposed.setdefault(unknown, {})[number] = value
    pivots = _reduced(dict(enumerate(transposed.values())), (len(transposed), len(rows)))
    return [number in pivots for number in range(len(rows))]


def linear_form(value: Exact, unknowns: Collection[sp.Symbol]) -> tuple[dict[sp.Symbol, Exact], Exact]:
    """`value` as coefficients of the unknowns in it, and the rest."""
    present = sorted((symbol for symbol in value.symbols if symbol in unknowns), key=lambda symbol: symbol.name)
    slopes = {symbol: slope for symbol in present if (slope := derivative(value, symbol))}
    return slopes, value.subs(dict.fromkeys(present, ZERO))


def solve_linear(equations: Iterable[Exact], unknowns: Iterable[sp.Symbol]) -> dict[sp.Symbol, Exact]:
    """The values that make every one of `equations` zero."""
    sought = dict.fromkeys(unknowns)
    system = LinearSystem(sought)
    for equation in equations:
        slopes, rest = linear_form(equation, sought)
        system.add(slopes, -rest)
    if system.free:
        raise SingularError(f"the equations in {list(sought)} have no single solution")
    return system.solution()
