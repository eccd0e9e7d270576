"""Whether two values are the same, to the digits that a hand calculation keeps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.algebra.samples import Sample
from stepsolver.model.geometry import S

THREE_DIGITS = 0.00501  # the most that rounding to three significant digits can change a number
_STATIONS = (0.02, 0.27, 0.52, 0.77, 0.98)  # where functions are compared, as shares of the interval's length


def rounding_error(number: float) -> float:
    """How far rounding to three significant digits moves the number."""
    return abs(float(f"{number:.3g}") - number)


def half_unit(number: float) -> float:
    """Of the third significant digit."""
    if not number or not math.isfinite(number):
        return 0.0
    return 0.501 * 10.0 ** (math.floor(math.log10(abs(number))) - 2)


def _number(value: Exact, point: Sample) -> float:
    try:
        return float(value.at(point).real)
    except (ZeroDivisionError, OverflowError, ValueError):
        return math.nan


@dataclass(frozen=True)
class Gauge:
    """Compares at a few sets of values for the symbols, and at several places along an interval of some `length`."""

    given: Assumptions
    length: Exact | None = None
    tolerance: float = THREE_DIGITS

    @cached_property
    def points(self) -> list[Sample]:
        trials = [self.given.sample]
        if self.given.free:
            trials += islice(self.given.trials(), 4, 13, 4)
        points = [point | {symbol: value.at(point) for symbol, value in self.given.values.items()} for point in trials]
        if self.length is None:
            return points
        return [point | {S: self.length.at(point) * share} for point in points for share in _STATIONS]

    @property
    def no_slack(self) -> list[float]:
        return [0.0] * len(self.points)

    def numbers(self, value: Exact) -> list[float]:
        """NaN where the value is not real and finite; that agrees with nothing."""
        return [_number(value, point) for point in self.points]

    def has_a_value(self, value: Exact) -> bool:
        return all(map(math.isfinite, self.numbers(value)))

    def _agree(self, own: Exact, other: Exact, margins: list[float], slack: list[float]) -> bool:
        pairs = zip(self.numbers(own), self.numbers(other), margins, slack, strict=True)
        return all(abs(first - second) <= margin + extra + 1e-12 for first, second, margin, extra in pairs)

    def _sizes(self, value: Exact) -> list[float]:
        """A function is as large, at every station, as its largest ordinate."""
        sizes = list(map(abs, self.numbers(value)))
        if self.length is None:
            return sizes
        count = len(_STATIONS)
        largest = [max(sizes[start : start + count]) for start in range(0, len(sizes), count)]
        return [size for size in largest for _ in _STATIONS]

    def passes(self, own: Exact, right: Exact, slack: list[float]) -> bool:
        """|own − right| ≤ tolerance·|right| + slack, at every point."""
        return self._agree(own, right, [self.tolerance * size for size in self._sizes(right)], slack)

    def explains(self, own: Exact, other: Exact, slack: list[float]) -> bool:
        """Stricter: among many slips one may come near a wrong value by chance."""
        if self.length is not None or other.symbols - self.given.values.keys():
            return self._agree(own, other, [THREE_DIGITS * size for size in self._sizes(other)], slack)
        return self._agree(own, other, list(map(half_unit, self.numbers(other))), slack)


def spread_over(given: Assumptions, values: Sequence[Exact]) -> list[list[float]]:
    """Each value at a few points, with made-up numbers for x and any other letter that the problem lacks."""
    points = Gauge(given).points
    strangers = sorted({each for value in values for each in value.symbols} - points[0].keys(), key=str)
    if strangers:
        made_up = [{each: seed + 0.37 * n for n, each in enumerate(strangers)} for seed in (0.7, 1.9, 4.3)]
        points = [point | numbers for point in points for numbers in made_up]
    return [[_number(value, point) for point in points] for value in values]


def alike(given: Assumptions, first: Exact, second: Exact, tolerance: float = THREE_DIGITS) -> bool:
    """Whether two values have the same size, to three digits."""
    if first.symbols - given.values.keys() != second.symbols - given.values.keys():
        return False
    pairs = zip(*spread_over(given, [first, second]), strict=True)
    return all(abs(abs(own) - abs(other)) <= tolerance * abs(other) for own, other in pairs)
