"""Sums of monomials, and the way into SymPy's polynomial rings for division and factoring."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import Any

import sympy as sp
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from stepsolver.algebra.atoms import ATOMS, Monomial, merged

Terms = dict[Monomial, Any]  # coefficients are SymPy's QQ; powers may be negative
Factor = frozenset[tuple[Monomial, Any]]  # the terms of an irreducible polynomial


def added(first: Terms, second: Terms) -> Terms:
    total = dict(first)
    for monomial, coefficient in second.items():
        if monomial in total:
            coefficient = total[monomial] + coefficient
            if not coefficient:
                del total[monomial]
                continue
        total[monomial] = coefficient
    return total


def atoms_of(terms: Terms) -> set[int]:
    return {atom for monomial in terms for atom, _ in monomial}


def inverted(monomial: Monomial) -> Monomial:
    return tuple((atom, -power) for atom, power in monomial)


def common_monomial(terms: Terms) -> Monomial:
    powers = [dict(monomial) for monomial in terms]
    lowest = ((atom, min(each.get(atom, 0) for each in powers)) for atom in sorted(atoms_of(terms)))
    return tuple(item for item in lowest if item[1])


@cache
def _ring(size: int) -> PolyRing:
    return PolyRing([sp.Dummy() for _ in range(size)], QQ)


def _into_ring(terms: Terms, atoms: list[int], common: Monomial = ()) -> Any:
    element, shift = _ring(len(atoms)).zero, dict(common)
    for monomial, coefficient in terms.items():
        powers = dict(monomial)
        element[tuple(powers.get(atom, 0) - shift.get(atom, 0) for atom in atoms)] = coefficient
    return element


def _from_ring(element: Any, atoms: list[int], common: Monomial = ()) -> Terms:
    return {merged(tuple(zip(atoms, powers, strict=True)), common): value for powers, value in element.items()}


def divided(terms: Terms, factor: Factor) -> Terms | None:
    """`terms` over `factor`, or None if that leaves a remainder."""
    divisor_terms, present = dict(factor), atoms_of(terms)
    if len(terms) < 2 or not atoms_of(divisor_terms) <= present:
        return None
    atoms, common = sorted(present), common_monomial(terms)
    rest, divisor = _into_ring(terms, atoms, common), _into_ring(divisor_terms, atoms)
    lead, quotient = max(divisor), {}
    # The ring's own division runs on to the remainder; most trials fail at the first term.
    while rest:
        top = max(rest)
        powers = rest.ring.monomial_div(top, lead)
        if powers is None:
            return None
        quotient[powers] = rest[top] / divisor[lead]
        rest = rest._iadd_poly_monom(divisor, (powers, -quotient[powers]))
    return _from_ring(quotient, atoms, common)


@lru_cache(maxsize=4096)
def factored(items: Factor) -> tuple[Any, Monomial, tuple[tuple[Factor, int], ...]]:
    """A sum as coefficient, monomial and powers of irreducible factors."""
    terms = dict(items)
    common = common_monomial(terms)
    bare = {merged(monomial, inverted(common)): value for monomial, value in terms.items()}
    # By name, so that a factor's sign does not depend on what was solved earlier.
    atoms = sorted(atoms_of(bare), key=lambda atom: str(ATOMS[atom].expr))
    if not atoms:
        return bare[()], common, ()
    element = _into_ring(bare, atoms)
    if all(sum(powers) <= 1 for powers in element):
        content, primitive = element.primitive()
        pieces = [(primitive, 1)]
    else:
        content, pieces = element.factor_list()
    factors = []
    for piece, power in pieces:
        if piece.LC < 0:
            piece, content = -piece, content * (-1) ** power
        factors.append((frozenset(_from_ring(piece, atoms).items()), power))
    return content, common, tuple(factors)


def as_sympy(terms: Terms) -> sp.Expr:
    return sp.Add(
        *(
            sp.Mul(QQ.to_sympy(coefficient), *(ATOMS[atom].expr ** power for atom, power in monomial))
            for monomial, coefficient in terms.items()
        )
    )
