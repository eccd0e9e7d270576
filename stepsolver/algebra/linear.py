"""Sparse Gaussian elimination. A banded system, such as a long beam's, costs time in step with its size."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from functools import cache
from typing import Any, Generic, TypeVar

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, total

Unknown = TypeVar("Unknown", bound=Hashable)
_MOST_BY_CRAMER = 7


class Elimination(Generic[Unknown]):
    """Takes rows `Σ coefficient·unknown = right` one at a time, and tells which are independent."""

    def __init__(self, order: Callable[[Unknown], Any]) -> None:
        self._order = order  # the unknown that comes first is eliminated first
        self._pivots: dict[Unknown, tuple[dict[Unknown, Exact], Exact]] = {}
        self.consistent = True

    @property
    def rank(self) -> int:
        return len(self._pivots)

    def add(self, coefficients: Mapping[Unknown, Exact], right: Exact = ZERO) -> bool:
        """Add a row; False if it follows from, or contradicts, the rows before it."""
        row = dict(coefficients)
        waiting = [(self._order(unknown), unknown) for unknown in row]
        heapq.heapify(waiting)
        while waiting:
            _, unknown = heapq.heappop(waiting)
            lead = row.pop(unknown)
            if not lead:
                continue
            if unknown not in self._pivots:
                scale = lead.inverse()
                self._pivots[unknown] = {other: value * scale for other, value in row.items() if value}, right * scale
                return True
            pivot_row, pivot_right = self._pivots[unknown]
            right -= lead * pivot_right
            for other, value in pivot_row.items():
                if other not in row:
                    heapq.heappush(waiting, (self._order(other), other))
                row[other] = row.get(other, ZERO) - lead * value
        self.consistent &= not right
        return False

    def free(self, unknowns: Iterable[Unknown]) -> list[Unknown]:
        return [unknown for unknown in unknowns if unknown not in self._pivots]

    def solution(self) -> dict[Unknown, Exact]:
        """The solution in which the free unknowns are zero (and absent)."""
        return self._substitute_back({}, homogeneous=False)

    def null_vector(self, free: Unknown) -> dict[Unknown, Exact]:
        """The solution for zero right sides in which `free` is 1."""
        return self._substitute_back({free: ONE}, homogeneous=True)

    def _substitute_back(self, values: dict[Unknown, Exact], homogeneous: bool) -> dict[Unknown, Exact]:
        for unknown in sorted(self._pivots, key=self._order, reverse=True):
            row, right = self._pivots[unknown]
            known = total(value * values[other] for other, value in row.items() if other in values)
            values[unknown] = -known if homogeneous else right - known
        return values


def linear_form(value: Exact, unknowns: Collection[sp.Symbol]) -> tuple[dict[sp.Symbol, Exact], Exact]:
    """`value` as coefficients of the unknowns in it, and the rest."""
    present = sorted((symbol for symbol in value.symbols if symbol in unknowns), key=lambda symbol: symbol.name)
    slopes = {symbol: slope for symbol in present if (slope := derivative(value, symbol))}
    return slopes, value.subs(dict.fromkeys(present, ZERO))


def _cramer(rows: list[list[Exact]]) -> list[Exact]:
    """One division at the end. In symbols, elimination builds nested quotients that are slow to cancel."""

    @cache
    def minor(columns: tuple[int, ...]) -> Exact:
        if not columns:
            return ONE
        row = rows[-len(columns)]
        return total(
            row[c] * minor(columns[:n] + columns[n + 1 :]) * (-1) ** n for n, c in enumerate(columns) if row[c]
        )

    size = len(rows)
    scale = minor(tuple(range(size))).inverse()
    return [minor(tuple(c for c in range(size + 1) if c != n)) * (-1) ** (size - 1 - n) * scale for n in range(size)]


def solve_linear(equations: Iterable[Exact], unknowns: Iterable[sp.Symbol]) -> dict[sp.Symbol, Exact]:
    """The values that make every one of `equations` zero."""
    places = {unknown: place for place, unknown in enumerate(unknowns)}
    forms = [linear_form(equation, places) for equation in equations]
    weights = [weight for slopes, _ in forms for weight in slopes.values()]
    if 1 < len(forms) == len(places) <= _MOST_BY_CRAMER and any(
        weight.symbols and len(weight.terms) > 1 for weight in weights
    ):
        return dict(
            zip(
                places,
                _cramer([[*(slopes.get(u, ZERO) for u in places), -rest] for slopes, rest in forms]),
                strict=True,
            )
        )
    system: Elimination[sp.Symbol] = Elimination(places.__getitem__)
    for slopes, rest in forms:
        system.add(slopes, -rest)
    if system.rank < len(places) or not system.consistent:
        raise ArithmeticError(f"the equations in {list(places)} have no single solution")
    values = system.solution()
    return {unknown: values[unknown] for unknown in places}
