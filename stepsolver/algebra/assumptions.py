"""Signs and order of symbolic values, from what the problem says about its symbols.

Every symbol is positive. Linear conditions cut a cone out of that region, and the sign of a linear value is read
exactly off the cone's edges. Any other value is tried at points spread over eight decades between the edges.
"""

from __future__ import annotations

import math
import random
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cached_property

import sympy as sp

from stepsolver.algebra.atoms import ATOMS, PRECISE
from stepsolver.algebra.exact import Exact, exact, rational_root, rounded
from stepsolver.algebra.polynomials import Terms, as_sympy, factored
from stepsolver.errors import UnsolvableError

Sample = dict[sp.Symbol, float]
_Ray = dict[sp.Symbol | None, Fraction]  # None stands for the number 1
_TRIALS = 160


class UndecidedError(UnsolvableError):
    """The assumptions allow either sign."""


class Assumptions:
    """`positives` are the values known to be above zero; `values` are numbers to be put in at the end."""

    def __init__(
        self,
        symbols: Iterable[sp.Symbol] = (),
        positives: Iterable[Exact] = (),
        values: Mapping[sp.Symbol, Exact] | None = None,
    ) -> None:
        self.symbols = tuple(sorted(set(symbols), key=str))
        self.positives = tuple(positives)
        self.values = dict(values or {})
        self._signs: dict[Exact, int | None] = {}

    def given(self, positive: Exact) -> Assumptions:
        return Assumptions({*self.symbols, *positive.symbols}, (*self.positives, positive), self.values)

    def sign(self, value: Exact) -> int | None:
        """1, 0 or -1; None where it depends on the symbols. A value that only touches zero has its sign."""
        value = value.subs(self.values) if self.values else value
        if not value:
            return 0
        if (number := value.rational) is not None:
            return 1 if number > 0 else -1
        if not value.symbols:
            return 1 if value.at({}, PRECISE).real > 0 else -1
        if not value.below and (plain := _plain_sign(value.terms)):
            return plain
        if value not in self._signs:
            self._signs[value] = self._symbolic_sign(value)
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

    def absolute(self, value: Exact) -> Exact:
        return value * self.compare(value, exact(0))

    def square_root(self, value: Exact) -> Exact:
        """The root, with square factors of known sign taken out."""
        if not value:
            return exact(0)
        if any(ATOMS[atom].expr.func is sp.sin for atom in value.atoms) and value.symbols and len(value.terms) < 9:
            value = min(value, exact(sp.trigsimp(value.sympy(), method="fu")), key=lambda each: len(each.atoms))
        if not value.symbols:
            if (root := rational_root(value.rational)) is not None:
                return root
            return rounded(PRECISE.sqrt(value.at({}, PRECISE)))
        if value.rounded:
            return exact(sp.sqrt(value.sympy(65)))
        content, common, factors = factored(frozenset(value.terms.items()))
        outside, inside = exact(1), Exact({(): content})
        pieces = [(exact(ATOMS[atom].expr), power) for atom, power in common]
        pieces += [(Exact(dict(factor)), power) for factor, power in factors]
        pieces += [(Exact(dict(factor)), -power) for factor, power in (value.below or {}).items()]
        for piece, power in pieces:
            sign = self.sign(piece)
            if sign is None:
                inside *= piece**power
            else:
                outside *= (piece * sign) ** (power // 2)
                inside *= piece ** (power % 2)
        if not inside.below:
            content = factored(frozenset(inside.terms.items()))[0]
            size = Exact({(): abs(content)})
            return outside * exact(sp.sqrt(size.sympy())) * exact(sp.sqrt(as_sympy((inside / size).terms)))
        return outside * exact(sp.sqrt(inside.sympy()))

    @cached_property
    def free(self) -> frozenset[sp.Symbol]:
        """The symbols that have no value."""
        return frozenset(self.symbols) - self.values.keys()

    @property
    def possible(self) -> bool:
        return next(self.trials(), None) is not None

    @cached_property
    def sample(self) -> Sample:
        """Ordinary proportions that meet the assumptions, for drawing."""
        point = next(self.trials())
        return point | {symbol: value.at(point) for symbol, value in self.values.items()}

    def trials(self) -> Iterator[Sample]:
        """Points that meet the assumptions: the same on every run, the first of ordinary proportions."""
        found, search = self._trials
        for place in range(_TRIALS):
            if place == len(found):
                point = next(search, None)
                if point is None:
                    return
                found.append(point)
            yield found[place]

    @cached_property
    def _trials(self) -> tuple[list[Sample], Iterator[Sample]]:
        return [], self._search()

    def _search(self) -> Iterator[Sample]:
        chance = random.Random(1)
        conditions = [positive.subs(self.values) for positive in self.positives]
        for attempt in range(40 * _TRIALS if self._rays else 0):
            spread = (0.3, 1.0, 2.0, 4.0)[attempt % 4]
            weights = [
                10 ** chance.uniform(-spread, spread) if attempt else _ordinary(place, ray)
                for place, ray in enumerate(self._rays)
            ]
            mix = {
                key: sum(weight * ray.get(key, 0) for weight, ray in zip(weights, self._rays, strict=True))
                for key in (None, *self.symbols)
            }
            if all(mix.values()):
                point = {symbol: mix[symbol] / mix[None] for symbol in self.symbols}
                if all((_sign_at(condition, point) or 0) > 0 for condition in conditions):
                    yield point

    @cached_property
    def _rays(self) -> list[_Ray]:
        """The edges of the cone, by the double description method."""
        rays: list[_Ray] = [{key: Fraction(1)} for key in (None, *self.symbols)]
        faces: list[_Ray] = list(rays)
        for positive in self.positives:
            face = _linear(positive.subs(self.values))
            if face is None:
                continue
            heights = [(_dot(face, ray), ray, {n for n, f in enumerate(faces) if not _dot(f, ray)}) for ray in rays]
            rays = [ray for height, ray, _ in heights if height >= 0]
            for above, first, first_faces in heights:
                for under, second, second_faces in heights:
                    shared = first_faces & second_faces
                    if above > 0 > under and sum(shared <= touched for _, _, touched in heights) == 2:
                        mixed = {k: above * second.get(k, 0) - under * first.get(k, 0) for k in first | second}
                        scale = mixed.get(None) or max(mixed.values())
                        rays.append({key: part / scale for key, part in mixed.items()})
            faces.append(face)
        return rays

    def _symbolic_sign(self, value: Exact) -> int | None:
        if not value.symbols <= set(self.symbols):
            return Assumptions({*self.symbols, *value.symbols}, self.positives, self.values).sign(value)
        if (face := _linear(value)) is not None:
            signs = {height > 0 for ray in self._rays if (height := _dot(face, ray))}
            if len(signs) == 1:
                return 1 if signs.pop() else -1
            if all(_linear(positive.subs(self.values)) is not None for positive in self.positives):
                return None
        found = 0
        for point in self.trials():
            sign = _sign_at(value, point)
            if sign is None or sign * found < 0:
                return None
            found = found or sign
        return found or None


def _ordinary(place: int, ray: _Ray) -> float:
    """Unlike weights, so that no two symbols are equal by chance. A span is the longest length, a wall the shortest."""
    names = {key.name for key, part in ray.items() if key is not None and part}
    usual = (
        2.2
        if names and names <= {"L", "l"}
        else 0.16
        if any(name[0] == "t" and len(name) < 4 for name in names)
        else 1.0
    )
    return usual * (1 + 0.27 * (place % 3))


def _sign_at(value: Exact, point: Sample) -> int | None:
    """None where the value is not real."""
    try:
        number = value.at(point)
        size = sum(abs(Exact({monomial: c}).at(point)) for monomial, c in value.terms.items())
        if abs(Exact(value.terms).at(point)) < 1e-9 * size or value.below:
            number = value.at({symbol: PRECISE.mpf(x) for symbol, x in point.items()}, PRECISE)
    except ValueError:
        return None
    except ArithmeticError:
        return 0
    return None if number.imag else int(math.copysign(1, number.real)) if number else 0


def _plain_sign(terms: Terms) -> int | None:
    if not all(ATOMS[atom].independent for monomial in terms for atom, _ in monomial):
        return None
    signs = {coefficient > 0 for coefficient in terms.values()}
    return None if len(signs) > 1 else 1 if signs.pop() else -1


def _linear(value: Exact) -> _Ray | None:
    face: _Ray = {}
    for monomial, coefficient in value.terms.items():
        if value.below or (
            monomial and (monomial[1:] or monomial[0][1] != 1 or not ATOMS[monomial[0][0]].expr.is_Symbol)
        ):
            return None
        key = ATOMS[monomial[0][0]].expr if monomial else None
        face[key] = Fraction(int(coefficient.numerator), int(coefficient.denominator))
    return face


def _dot(face: _Ray, ray: _Ray) -> Fraction:
    return sum((coefficient * ray.get(key, 0) for key, coefficient in face.items()), Fraction(0))
