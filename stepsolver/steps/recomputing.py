"""A formula worked a second time, term by term as it is printed, in floating point and not in exact algebra."""

from __future__ import annotations

import math
import zlib
from collections.abc import Mapping
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact
from stepsolver.algebra.numeric import PRECISE, number
from stepsolver.steps import formula as f

_TOLERANCE = PRECISE.mpf(10) ** -40  # of the size of the terms


class Point(dict[sp.Symbol, Any]):
    """The problem's sample values, and an arbitrary one for any other symbol."""

    def __init__(self, sample: Mapping[sp.Symbol, float]) -> None:
        super().__init__({symbol: PRECISE.mpf(value) for symbol, value in sample.items()})

    def __missing__(self, symbol: sp.Symbol) -> Any:
        return self.setdefault(symbol, PRECISE.mpf(zlib.crc32(symbol.name.encode()) % 9973 + 997) / 50021)

    def of(self, value: Exact) -> Any:
        if value.rational is None:
            return value.at(self, PRECISE)
        return number(value.rational, PRECISE)


def comes_to(formula: f.Formula, result: Exact, point: Point) -> bool:
    """Whether the formula, worked in numbers at `point`, gives `result`."""
    found, size = _worked(formula, point)
    return bool(abs(found - point.of(result)) <= _TOLERANCE * size)


def _worked(node: f.Formula, point: Point) -> tuple[Any, Any]:
    """Its number, and the size that it would have if no terms cancelled."""
    if not node.parts or isinstance(node, f.Integral | f.Bracket):
        value = point.of(node.value)
        return value, abs(value)
    values, sizes = zip(*(_worked(part, point) for part in node.parts), strict=True)
    if isinstance(node, f.Sum):
        return sum(values), sum(sizes)
    if isinstance(node, f.Product):
        return math.prod(values), math.prod(sizes)
    if isinstance(node, f.Negative):
        return -values[0], sizes[0]
    if isinstance(node, f.Quotient):
        return values[0] / values[1], sizes[0] / abs(values[1])
    if isinstance(node, f.Power):
        return values[0] ** node.power, sizes[0] ** node.power
    if isinstance(node, f.Radical):
        return PRECISE.root(values[0], node.order), PRECISE.root(sizes[0], node.order)
    if isinstance(node, f.Trig):
        return getattr(PRECISE, node.function)(PRECISE.radians(values[0])), 1
    if isinstance(node, f.Circular):
        return (value := getattr(PRECISE, node.function)(values[0])), max(abs(value), 1)
    return values[0], sizes[0]
