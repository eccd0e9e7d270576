"""SymPy's sparse polynomials, each in the ring of its own generators.

A derivation keeps gaining generators (unknowns, constants, surds). One ring for all of them would make each term as
long as the problem, so two polynomials meet in the ring of both, and a result drops the generators that it has lost.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache, reduce
from typing import Any

import sympy as sp
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyElement

from stepsolver.algebra.generators import (
    NO_GENERATORS,
    Generators,
    Powers,
    generators_of,
    joined,
    picker,
    widener,
    without,
)
from stepsolver.algebra.numeric import evaluate, number


class Polynomial:
    """`element` belongs to `generators.ring`. Powers may be negative, so that 1/EI is one term. Immutable."""

    __slots__ = ("element", "generators")

    def __init__(self, generators: Generators, element: PolyElement) -> None:
        self.generators, self.element = generators, element

    def __len__(self) -> int:
        return len(self.element)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Polynomial):
            return NotImplemented
        return dict.__eq__(self.element, other.element) and self.generators.exprs == other.generators.exprs

    def __hash__(self) -> int:
        return hash(frozenset(self.element.items()))

    def within(self, wide: Generators) -> PolyElement:
        """As an element of a ring that has its generators and more."""
        if len(wide.exprs) == len(self.generators.exprs):
            return self.element
        move = widener(self.generators, wide)
        return PolyElement(wide.ring, {move((*powers, 0)): each for powers, each in self.element.items()})

    def _meet(self, other: Polynomial) -> tuple[Generators, PolyElement, PolyElement]:
        """The generators of both, and each polynomial in their ring."""
        if self.generators is other.generators:
            return self.generators, self.element, other.element
        both = joined(self.generators, other.generators)
        return both, self.within(both), other.within(both)

    def __add__(self, other: Polynomial) -> Polynomial:
        both, first, second = self._meet(other)
        element = first + second
        if len(element) == len(first) + len(second) or element.keys() >= first.keys() | second.keys():
            return Polynomial(both, element)  # no term has cancelled
        return trimmed(both, element)

    def __mul__(self, other: Polynomial) -> Polynomial:
        if len(other.element) == 1:
            return self._times_term(other)
        if len(self.element) == 1:
            return other._times_term(self)
        both, first, second = self._meet(other)
        return trimmed(both, first * second)

    def _times_term(self, term: Polynomial) -> Polynomial:
        """Most products are of this kind, and a derivation meets the same monomials again and again."""
        ((powers, coefficient),) = term.element.items()
        generators, monomials = _shifted(self.generators, tuple(self.element), term.generators, powers)
        coefficients = [each * coefficient for each in self.element.values()]
        return Polynomial(generators, PolyElement(generators.ring, zip(monomials, coefficients, strict=True)))

    def __neg__(self) -> Polynomial:
        return Polynomial(self.generators, -self.element)

    def __abs__(self) -> Polynomial:
        """With the size of each coefficient."""
        return Polynomial(self.generators, self.element.new({p: abs(each) for p, each in self.element.items()}))

    def scaled(self, rational: Any) -> Polynomial:
        return Polynomial(self.generators, self.element.mul_ground(rational))

    def reciprocal(self) -> Polynomial:
        """Of a single term."""
        ((powers, coefficient),) = self.element.items()
        return Polynomial(self.generators, self.element.new({_negated(powers): 1 / coefficient}))

    def term_to_the(self, power: int) -> Polynomial:
        """Of a single term."""
        return Polynomial(self.generators, self.element**power)

    def with_terms(self, places: tuple[int, ...], terms: tuple[Polynomial, ...]) -> Polynomial:
        """With a single term, or nought, for each of the generators at `places`."""
        shapes = tuple([(term.generators, next(iter(term.element), ())) for term in terms])
        sizes = [next(iter(term.element.values()), QQ.zero) for term in terms]
        generators, monomials = _replaced(self.generators, tuple(self.element), places, shapes)
        element = generators.ring.zero
        for monomial, (powers, coefficient) in zip(monomials, self.element.items(), strict=True):
            for place, size in zip(places, sizes, strict=True):
                coefficient *= size ** powers[place]
            element[monomial] = element.get(monomial, 0) + coefficient
        element.strip_zero()
        return trimmed(generators, element)

    def lowest_powers(self) -> Powers:
        """The least power that each generator has in any term."""
        return tuple(map(min, zip(*self.element, strict=True)))

    def without_monomial(self) -> tuple[Polynomial, Polynomial]:
        """The monomial that all terms share, and what is left: a true polynomial that no generator divides."""
        lowest = self.lowest_powers()
        shared = trimmed(self.generators, self.element.new({lowest: QQ.one}))
        return shared, trimmed(self.generators, self.element.mul_monom(_negated(lowest)))

    def collected(self, places: tuple[int, ...]) -> dict[Powers, Polynomial]:
        """For each product of powers of the generators at `places`, what multiplies it."""
        others, rest_of = without(self.generators, places)
        pick, groups = picker(places), dict[Powers, dict[Powers, Any]]()
        for powers, coefficient in self.element.items():
            groups.setdefault(pick(powers), {})[rest_of(powers)] = coefficient
        return {key: trimmed(others, PolyElement(others.ring, terms)) for key, terms in groups.items()}

    def divided_by(self, divisor: Polynomial) -> Polynomial | None:
        """The quotient, or None if the division leaves a remainder. No generator may divide `divisor`."""
        if len(self) < 2 or not divisor.generators.places.keys() <= self.generators.places.keys():
            return None
        lowest = self.lowest_powers()
        above, under = self.element.mul_monom(_negated(lowest)), divisor.within(self.generators)
        # Most trials fail, and the first and last terms show it without dividing.
        if any(above.ring.monomial_div(end(above), end(under)) is None for end in (max, min)):
            return None
        quotient, remainder = above.div(under)
        if remainder:
            return None
        return trimmed(self.generators, quotient.mul_monom(lowest))

    def terms(self) -> Iterator[tuple[Any, dict[sp.Expr, int]]]:
        """Each as its coefficient, and the power of each generator in it."""
        for powers, coefficient in self.element.items():
            pairs = zip(self.generators.exprs, powers, strict=True)
            yield coefficient, {expr: power for expr, power in pairs if power}

    def parts(self, point: Mapping[sp.Symbol, Any], library: Any = math) -> list[Any]:
        """The number that each term takes at `point`."""
        bases = [evaluate(expr, point, library) for expr in self.generators.exprs]
        parts = []
        for powers, coefficient in self.element.items():
            part = number(coefficient, library)
            for base, power in zip(bases, powers, strict=True):
                if power:
                    part *= base**power
            parts.append(part)
        return parts

    def sympy(self) -> sp.Expr:
        return sp.Add(*(sp.Mul(QQ.to_sympy(c), *(g**n for g, n in powers.items())) for c, powers in self.terms()))


@lru_cache(maxsize=8192)
def _shifted(
    generators: Generators, monomials: tuple[Powers, ...], others: Generators, factor: Powers
) -> tuple[Generators, tuple[Powers, ...]]:
    """Each of the monomials times one in other generators."""
    both = joined(generators, others)
    move, factor = widener(generators, both), widener(others, both)((*factor, 0))
    return _in_use(both, tuple([both.ring.monomial_mul(move((*powers, 0)), factor) for powers in monomials]))


@lru_cache(maxsize=8192)
def _replaced(
    generators: Generators,
    monomials: tuple[Powers, ...],
    places: tuple[int, ...],
    replacements: tuple[tuple[Generators, Powers], ...],
) -> tuple[Generators, tuple[Powers, ...]]:
    """The monomials, with another monomial for each of the generators at `places`."""
    kept, rest_of = without(generators, places)
    wide = reduce(joined, [own for own, _ in replacements], kept)
    widen, ring = widener(kept, wide), wide.ring
    result = [widen((*rest_of(powers), 0)) for powers in monomials]
    for place, (own, replacement) in zip(places, replacements, strict=True):
        factor = widener(own, wide)((*replacement, 0))
        result = [
            ring.monomial_mul(each, ring.monomial_pow(factor, powers[place]))
            for each, powers in zip(result, monomials, strict=True)
        ]
    return wide, tuple(result)


@lru_cache(maxsize=8192)
def _in_use(generators: Generators, monomials: tuple[Powers, ...]) -> tuple[Generators, tuple[Powers, ...]]:
    """The generators that stand in the monomials, and the monomials in those alone."""
    if not monomials:
        return NO_GENERATORS, ()
    unused = tuple([place for place, powers in enumerate(zip(*monomials, strict=True)) if not any(powers)])
    if not unused:
        return generators, monomials
    kept, move = without(generators, unused)
    return kept, tuple(map(move, monomials))


def _negated(powers: Powers) -> Powers:
    return tuple([-power for power in powers])


def trimmed(generators: Generators, element: PolyElement) -> Polynomial:
    """In the ring of the generators that still stand in it."""
    kept, monomials = _in_use(generators, tuple(element))
    if kept is generators:
        return Polynomial(generators, element)
    return Polynomial(kept, PolyElement(kept.ring, zip(monomials, element.values(), strict=True)))


def constant(rational: Any) -> Polynomial:
    terms = {(): rational} if rational else {}
    return Polynomial(NO_GENERATORS, PolyElement(NO_GENERATORS.ring, terms))


def generator(expr: sp.Expr) -> Polynomial:
    """The polynomial that is just `expr`."""
    generators = generators_of([expr])
    return Polynomial(generators, generators.ring.gens[0])


@lru_cache(maxsize=4096)
def factored(polynomial: Polynomial) -> tuple[Polynomial, dict[Polynomial, int]]:
    """A single term, and the powers of the irreducible sums that multiply it."""
    shared, rest = polynomial.without_monomial()
    if len(rest) == 1:
        return polynomial, {}
    if rest.element.is_linear:
        content, primitive = rest.element.primitive()
        pieces = [(primitive, 1)]
    else:
        content, pieces = rest.element.factor_list()
    factors = {}
    for piece, power in pieces:
        if piece.LC < 0:
            piece, content = -piece, content * (-1) ** power
        factors[trimmed(rest.generators, piece)] = power
    return shared.scaled(content), factors


NOUGHT = constant(QQ.zero)
