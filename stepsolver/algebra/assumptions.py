"""What a problem says about its symbols, and the signs, sizes and roots that follow from it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import count

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact, applied, closed, from_rational, rational_root, rounded
from stepsolver.algebra.numeric import PRECISE
from stepsolver.algebra.polynomials import factored
from stepsolver.algebra.samples import Sample, samples
from stepsolver.algebra.signs import Prover, plain_sign
from stepsolver.errors import UnsolvableError


class UndecidedError(UnsolvableError):
    """The assumptions allow either sign."""


class Assumptions:
    """Every symbol is positive, and so are `positives`. `values` are numbers to be put in at the end."""

    def __init__(
        self,
        symbols: Iterable[sp.Symbol] = (),
        positives: Iterable[Exact] = (),
        values: Mapping[sp.Symbol, Exact] | None = None,
    ) -> None:
        self.symbols = tuple(sorted(set(symbols), key=lambda symbol: symbol.name))
        self.positives = tuple(positives)
        self.values = dict(values or {})
        self._signs: dict[Exact, int | None] = {}
        self._found: list[Sample] = []

    def given(self, positive: Exact) -> Assumptions:
        """These assumptions, and also `positive` > 0."""
        return Assumptions({*self.symbols, *positive.symbols}, (*self.positives, positive), self.values)

    def sign(self, value: Exact) -> int | None:
        """1, 0 or -1 where that is proved, and otherwise None. A value that only touches zero has its sign."""
        if self.values:
            value = value.subs(self.values)
        if (plain := plain_sign(value)) is not None:
            return plain
        if value not in self._signs:
            self._signs[value] = self._prover.sign(value)
        return self._signs[value]

    def compare(self, first: Exact, second: Exact) -> int:
        """The sign of first - second, or a refusal that names the assumption needed."""
        sign = self.sign(first - second)
        if sign is None:
            raise UndecidedError(
                f"Nothing says which is larger, {first} or {second}.",
                f"Add `assume: [{first} < {second}]`, or the reverse, or give `values`.",
                about="assume",
            )
        return sign

    def greatest(self, values: Sequence[Exact]) -> Exact | None:
        """The one that is proved to be no less than any other."""
        return next((value for value in values if all(self.sign(value - other) in (0, 1) for other in values)), None)

    def absolute(self, value: Exact) -> Exact:
        """|value|, or a refusal if its sign is open."""
        return value * self.compare(value, ZERO)

    def square_root(self, value: Exact) -> Exact:
        """The root, with square factors of known sign taken out."""
        if not value:
            return ZERO
        if not value.symbols:
            return rational_root(value.rational) or rounded(PRECISE.sqrt(value.at({}, PRECISE)))
        if any(expr.func is sp.sin for expr in value.generators) and value.term_count < 9:
            simpler = applied(lambda expr: sp.trigsimp(expr, method="fu"), value)
            value = min(value, simpler, key=lambda each: len(each.generators))
        if value.rounded or not value.symbols:
            return applied(sp.sqrt, value)
        outside, inside = self._squares_out(value)
        if inside.below:
            return outside * applied(sp.sqrt, inside)
        size = from_rational(abs(factored(inside.above)[0].element.LC))
        return outside * applied(sp.sqrt, size) * applied(sp.sqrt, inside / size)

    def _squares_out(self, value: Exact) -> tuple[Exact, Exact]:
        """`value` as outside²·inside, with `outside` positive."""
        term, factors = factored(value.above)
        ((content, powers),) = term.terms()
        pieces = [(closed(expr), power) for expr, power in powers.items()]
        pieces += [(Exact(factor), power) for factor, power in factors.items()]
        pieces += [(Exact(factor), -power) for factor, power in value.below.items()]
        outside, inside = ONE, from_rational(content)
        for piece, power in pieces:
            sign = self.sign(piece)
            if sign is None:
                inside *= piece**power
            else:
                outside *= (piece * sign) ** (power // 2)
                inside *= piece ** (power % 2)
        return outside, inside

    @cached_property
    def free(self) -> frozenset[sp.Symbol]:
        """The symbols that have no value."""
        return frozenset(self.symbols) - self.values.keys()

    @property
    def possible(self) -> bool:
        """Whether a point that meets the assumptions is found."""
        return next(self.trials(), None) is not None

    @cached_property
    def sample(self) -> Sample:
        """Ordinary proportions that meet the assumptions, for drawing and for the choice of words."""
        point = next(self.trials())
        return point | {symbol: value.at(point) for symbol, value in self.values.items()}

    def trials(self) -> Iterator[Sample]:
        """Points that meet the assumptions, the same on every run."""
        for place in count():
            if place == len(self._found):
                point = next(self._search, None)
                if point is None:
                    return
                self._found.append(point)
            yield self._found[place]

    @cached_property
    def _conditions(self) -> list[Exact]:
        return [positive.subs(self.values) for positive in self.positives]

    @cached_property
    def _prover(self) -> Prover:
        return Prover(self._conditions)

    @cached_property
    def _search(self) -> Iterator[Sample]:
        return samples(self.symbols, self._conditions)
