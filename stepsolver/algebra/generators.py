"""The generators of a polynomial ring: symbols, surds, and anything that SymPy leaves closed, such as sin(πx/L)."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

import sympy as sp
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

Powers = tuple[int, ...]  # a monomial, as the power of each generator
Mover = Callable[[Powers], Powers]


class _Traits(NamedTuple):
    order: tuple[str, bool]
    symbols: frozenset[sp.Symbol]
    radicand: sp.Expr | None
    independent: bool


@lru_cache(maxsize=8192)
def named(name: str, **assumptions: bool) -> sp.Symbol:
    """One object for each symbol, so that dictionaries find it by identity and not by SymPy's slow equality."""
    return sp.Symbol(name, **assumptions)


@lru_cache(maxsize=8192)
def _traits(expr: sp.Expr) -> _Traits:
    if expr.is_Symbol:
        return _Traits((expr.name, bool(expr.is_positive)), frozenset([expr]), None, True)
    radicand = None
    if expr.is_Pow and expr.exp == sp.S.Half:
        radicand = expr.base
    independent = expr is sp.pi or (radicand is not None and radicand.is_Integer and sp.isprime(radicand))
    return _Traits((str(expr), False), frozenset(expr.free_symbols), radicand, bool(independent))


@lru_cache(maxsize=64)
def _ring(size: int) -> PolyRing:
    """Rings of one size are shared, since a derivation meets hundreds of sets of generators."""
    return PolyRing([sp.Symbol(f"g{place}") for place in range(size)], QQ)


class Generators:
    """Those of one value, in the order of their names. `ring` has one variable for each.

    They are `independent` if no polynomial identity ties them, as sin² + cos² = 1 would. Then a polynomial in them is
    zero only if it has no terms.
    """

    __slots__ = ("constants", "exprs", "independent", "places", "ring", "roots", "symbols", "symbols_of")

    def __init__(self, exprs: tuple[sp.Expr, ...]) -> None:
        traits = [_traits(expr) for expr in exprs]
        self.exprs, self.ring = exprs, _ring(len(exprs))
        self.places = {expr: place for place, expr in enumerate(exprs)}
        self.symbols_of = [each.symbols for each in traits]
        self.symbols: frozenset[sp.Symbol] = frozenset().union(*self.symbols_of)
        self.constants = tuple(place for place, each in enumerate(traits) if not each.symbols)
        self.roots = {place: each.radicand for place, each in enumerate(traits) if each.radicand is not None}
        self.independent = all(each.independent for each in traits)

    def holding(self, symbols: Iterable[sp.Symbol]) -> tuple[int, ...]:
        """The places of the generators in which any of `symbols` stands."""
        return tuple([place for place, own in enumerate(self.symbols_of) if not own.isdisjoint(symbols)])


_in_order = lru_cache(maxsize=8192)(Generators)


def generators_of(exprs: Iterable[sp.Expr]) -> Generators:
    return _in_order(tuple(sorted(set(exprs), key=lambda expr: _traits(expr).order)))


def picker(places: tuple[int, ...]) -> Mover:
    """Takes the powers at these places out of a monomial."""
    if len(places) > 1:
        return itemgetter(*places)
    # With fewer than two places only a slice gives a tuple.
    if places:
        return itemgetter(slice(places[0], places[0] + 1))
    return itemgetter(slice(0))


@lru_cache(maxsize=16384)
def joined(first: Generators, second: Generators) -> Generators:
    """The generators of both."""
    return generators_of(first.exprs + second.exprs)


@lru_cache(maxsize=16384)
def widener(narrow: Generators, wide: Generators) -> Mover:
    """Rewrites a monomial, with a 0 put at its end, for the wider ring."""
    return picker(tuple([narrow.places.get(expr, len(narrow.exprs)) for expr in wide.exprs]))


@lru_cache(maxsize=16384)
def without(generators: Generators, places: tuple[int, ...]) -> tuple[Generators, Mover]:
    """The generators at all other places, and what rewrites a monomial for them."""
    kept = tuple([place for place in range(len(generators.exprs)) if place not in places])
    return _in_order(tuple([generators.exprs[place] for place in kept])), picker(kept)


NO_GENERATORS = Generators(())
