"""Points that meet a problem's conditions. They give proportions for drawing and may disprove; they prove nothing."""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence

import sympy as sp

from stepsolver.algebra.cone import Form, edges_of, linear_terms
from stepsolver.algebra.exact import Exact
from stepsolver.algebra.numeric import PRECISE, cancels

Sample = dict[sp.Symbol, float]
_ATTEMPTS = 6400
_DECADES = (0.3, 1.0, 2.0, 4.0)


def samples(symbols: Sequence[sp.Symbol], conditions: Sequence[Exact]) -> Iterator[Sample]:
    """The same on every run: the first of ordinary proportions, the others spread over eight decades."""
    randomness = random.Random(1)
    edges = edges_of(symbols, (form for form in map(linear_terms, conditions) if form is not None))
    if not edges:
        return
    for attempt in range(_ATTEMPTS):
        spread = _DECADES[attempt % len(_DECADES)]
        if attempt:
            weights = [10 ** randomness.uniform(-spread, spread) for _ in edges]
        else:
            weights = [_ordinary(place, edge) for place, edge in enumerate(edges)]
        mix = {
            key: sum(weight * edge.get(key, 0) for weight, edge in zip(weights, edges, strict=True))
            for key in (None, *symbols)
        }
        if all(mix.values()):
            point = {symbol: mix[symbol] / mix[None] for symbol in symbols}
            if all(sign_at(condition, point) == 1 for condition in conditions):
                yield point


def _ordinary(place: int, edge: Form) -> float:
    """Unlike weights, so that no two symbols are equal by chance. A span is the longest length, a wall the shortest."""
    names = {key.name for key, part in edge.items() if key is not None and part}
    usual = 1.0
    if names and names <= {"L", "l"}:
        usual = 2.2
    elif any(name[0] == "t" and len(name) < 4 for name in names):
        usual = 0.16
    return usual * (1 + 0.27 * (place % 3))


def sign_at(value: Exact, point: Sample) -> int | None:
    """None where the value is not real and finite."""
    precise = {symbol: PRECISE.mpf(point[symbol]) for symbol in value.symbols}
    try:
        parts, number = value.above.parts(precise, PRECISE), PRECISE.convert(value.at(precise, PRECISE))
    except ZeroDivisionError:
        return None
    if number.imag:
        return None
    if cancels(parts):
        return 0
    return 1 if number.real > 0 else -1
