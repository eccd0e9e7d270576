"""Exact values: SymPy's rationals and atoms, kept in a normal form that is cheap to add and compare.

A SymPy ring fixes its generators, while a derivation keeps gaining new ones (unknowns, constants, surds).
So a value stores its monomials sparsely, and enters a ring only to divide or factor.
"""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

import sympy as sp
from sympy.polys.domains import QQ

from stepsolver.algebra.atoms import ATOMS, PRECISE, Monomial, atom_number, evaluate, merged
from stepsolver.algebra.polynomials import Factor, Terms, added, as_sympy, atoms_of, divided, factored, inverted

Denominator = dict[Factor, int]

_RATIONAL = QQ.dtype
_NOUGHT = QQ.zero
_NO_SYMBOLS: frozenset[sp.Symbol] = frozenset()
_BITS = 200
_NOISE = _RATIONAL(1, 10**40)
_MOST_SURDS = 3  # rationalising k surds gives 2^k terms; past this a decimal says more
_LARGEST_RADICAND = 10**12


class Exact:
    """A sum of monomials over a product of irreducible sums. Immutable.

    `rounded` marks a value that rests on a root with no tidy closed form. It is carried to 60 digits.
    `rational` is the value as an element of QQ, if it is one; most values are, and take a short way.
    """

    __slots__ = ("_symbols", "below", "rational", "rounded", "terms")

    def __init__(self, terms: Terms, below: Denominator | None = None, rounded: bool = False) -> None:
        self.terms = terms
        self._symbols: frozenset[sp.Symbol] | None = None
        if terms:
            self.below, self.rounded = below or None, rounded
            self.rational: Any = None if below or rounded or len(terms) > 1 else terms.get(())
        else:
            self.below, self.rounded, self.rational = None, False, _NOUGHT

    def __add__(self, other: Exact | int) -> Exact:
        other = other if isinstance(other, Exact) else exact(other)
        if not other.terms or not self.terms:
            return self if self.terms else other
        if self.rational is not None and other.rational is not None:
            return _number(self.rational + other.rational)
        if not (self.below or other.below or self.rounded or other.rounded):
            return Exact(added(self.terms, other.terms))
        below = dict(self.below or {})
        for factor, power in (other.below or {}).items():
            below[factor] = max(power, below.get(factor, 0))
        first, second = self._over(below), other._over(below)
        if not (self.rounded or other.rounded):
            return _quotient(first + second, below)
        left, right = _folded(first.terms), _folded(second.terms)
        kept = {m: c for m, c in added(left, right).items() if abs(c) > _NOISE * abs(left.get(m, 0))}
        return Exact(kept, below).as_rounded()

    __radd__ = __add__

    def __neg__(self) -> Exact:
        if self.rational is not None:
            return _number(-self.rational)
        return Exact({monomial: -value for monomial, value in self.terms.items()}, self.below, self.rounded)

    def __sub__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self + -other
        if self.rational is not None and other.rational is not None:
            return _number(self.rational - other.rational)
        return self + -other if other.terms else self

    def __rsub__(self, other: int) -> Exact:
        return -self + other

    def __mul__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self._scaled(other) if other else ZERO
        if not self.terms or not other.terms:
            return ZERO
        if other.rational is not None:
            return self._scaled(other.rational)
        if self.rational is not None:
            return other._scaled(self.rational)
        product = _multiplied(self.terms, other.terms)
        if self.below or other.below:
            below = dict(product.below or {})
            for factor, power in (*(self.below or {}).items(), *(other.below or {}).items()):
                below[factor] = below.get(factor, 0) + power
            product = _quotient(Exact(product.terms), below)
        return product.as_rounded() if self.rounded or other.rounded else product

    __rmul__ = __mul__

    def _scaled(self, scale: Any) -> Exact:
        if scale == 1:
            return self
        if self.rational is not None:
            return _number(self.rational * scale)
        return Exact({monomial: value * scale for monomial, value in self.terms.items()}, self.below, self.rounded)

    def __truediv__(self, other: Exact | int) -> Exact:
        if not isinstance(other, Exact):
            return self._scaled(_RATIONAL(1, other))
        return self._scaled(1 / other.rational) if other.rational else self * other.inverse()

    def __rtruediv__(self, other: int) -> Exact:
        return self.inverse() * other

    def __pow__(self, power: int) -> Exact:
        if power < 0:
            return self.inverse() ** -power
        if power < 2:
            return self if power else ONE
        if self.rational is not None:
            return _number(self.rational**power)
        half = self ** (power // 2)
        return half * half * self if power % 2 else half * half

    def inverse(self) -> Exact:
        if not self:
            raise ZeroDivisionError("division by an exact zero")
        lifted = ONE._over(self.below or {})
        if len(self.terms) == 1:
            ((monomial, coefficient),) = self.terms.items()
            result = _monomial(inverted(monomial), 1 / coefficient) * lifted
            return result.as_rounded() if self.rounded else result
        atoms = atoms_of(self.terms)
        if not any(ATOMS[atom].symbols for atom in atoms):
            if len(atoms) > _MOST_SURDS:
                return Exact(self.terms).as_rounded().inverse() * lifted
            if all(ATOMS[atom].radicand is not None and ATOMS[atom].independent for atom in atoms):
                surd = (min(atoms), 1)
                conjugate = Exact({m: -c if surd in m else c for m, c in self.terms.items()})
                return conjugate * lifted / (conjugate * Exact(self.terms))
        content, common, factors = factored(frozenset(self.terms.items()))
        return _monomial(inverted(common), 1 / content) * lifted * Exact({(): QQ.one}, dict(factors), self.rounded)

    def _over(self, below: Denominator) -> Exact:
        """The numerator that this value has over the denominator `below`."""
        numerator = Exact(self.terms)
        for factor, power in below.items():
            numerator *= Exact(dict(factor)) ** (power - (self.below or {}).get(factor, 0))
        return numerator

    def as_rounded(self) -> Exact:
        """With all its constants, those in the denominator too, multiplied into the coefficients."""
        terms, below = self.terms, {}
        for factor, power in (self.below or {}).items():
            if any(ATOMS[atom].symbols for atom in atoms_of(dict(factor))):
                below[factor] = power
            else:
                divisor = _folded(dict(factor))[()] ** power
                terms = {monomial: coefficient / divisor for monomial, coefficient in terms.items()}
        return Exact(_folded(terms), below, rounded=True)

    def __bool__(self) -> bool:
        """False for zero, also when it is disguised, as in sin² + cos² - 1."""
        if len(self.terms) < 2:
            return bool(self.terms)
        if all(ATOMS[atom].independent for atom in atoms_of(self.terms)):
            return True
        for trial in range(3 if self.symbols else 1):
            point = {s: PRECISE.mpf(zlib.crc32(f"{trial}{s.name}".encode()) % 9973 + 997) / 5003 for s in self.symbols}
            parts = _parts(self.terms, point, PRECISE)
            if abs(sum(parts)) > sum(map(abs, parts)) * 1e-40:
                return True
        return False

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Exact | int):
            return NotImplemented
        other = other if isinstance(other, Exact) else _integer(other)
        if self.rational is not None and other.rational is not None:
            return bool(self.rational == other.rational)
        if (
            max(len(self.terms), len(other.terms)) < 2
            and not (self.below or other.below or self.rounded or other.rounded)
            and all(ATOMS[atom].independent for terms in (self.terms, other.terms) for atom in atoms_of(terms))
        ):
            return self.terms == other.terms
        return (self.terms == other.terms and self.below == other.below) or not self - other

    def __hash__(self) -> int:
        return hash(frozenset(self.terms.items()))

    @property
    def atoms(self) -> set[int]:
        return atoms_of(self.terms).union(*(atoms_of(dict(factor)) for factor in self.below or ()))

    @property
    def symbols(self) -> frozenset[sp.Symbol]:
        if self._symbols is None:
            atoms = () if self.rational is not None else self.atoms if self.below else atoms_of(self.terms)
            self._symbols = _NO_SYMBOLS.union(*[ATOMS[atom].symbols for atom in atoms])
        return self._symbols

    def subs(self, values: Mapping[sp.Symbol, Exact]) -> Exact:
        """Put in `values`, all at once."""
        if self.rational is not None:
            return self
        hit = {symbol: values[symbol] for symbol in self.symbols if symbol in values}
        if not hit:
            return self
        result = _substituted(self.terms, hit)
        for factor, power in (self.below or {}).items():
            result /= _substituted(dict(factor), hit) ** power
        return result.as_rounded() if self.rounded else result

    def at(self, point: Mapping[sp.Symbol, Any], library: Any = math) -> Any:
        """The number this takes at `point`: a float, or many digits with `PRECISE`."""
        value = sum(_parts(self.terms, point, library))
        for factor, power in (self.below or {}).items():
            value /= sum(_parts(dict(factor), point, library)) ** power
        return value

    def __float__(self) -> float:
        return float(self.at({}, PRECISE if len(self.terms) > 1 else math))

    def sympy(self, digits: int = 15) -> sp.Expr:
        """As a SymPy expression; a rounded value has floats of so many digits."""
        if self.rounded:
            parts = (sp.Float(QQ.to_sympy(c), digits) * as_sympy({m: QQ.one}) for m, c in self.terms.items())
            numerator = sp.Add(*parts)
        else:
            numerator = as_sympy(self.terms)
        return sp.Mul(numerator, *(as_sympy(dict(f)) ** -power for f, power in (self.below or {}).items()))

    def __repr__(self) -> str:
        return str(self.sympy())

    def __reduce__(self) -> tuple[Any, ...]:
        # Atom numbers mean nothing in another process.
        return exact, (self.sympy(60),)


def _number(rational: Any) -> Exact:
    return Exact({(): rational}) if rational else ZERO


def fraction(numerator: int, denominator: int = 1) -> Exact:
    return Exact({(): _RATIONAL(numerator, denominator)} if numerator else {})


ZERO, ONE = fraction(0), fraction(1)
_integer = lru_cache(maxsize=256)(fraction)


def exact(value: Exact | sp.Expr | int) -> Exact:
    """An integer or a SymPy expression as an exact value."""
    if isinstance(value, Exact):
        return value
    return _integer(value) if isinstance(value, int) else _from_sympy(value)


def rounded(number: Any) -> Exact:
    """A number found with `PRECISE`."""
    sign, mantissa, exponent, _ = PRECISE.mpf(number)._mpf_
    return (fraction((-1) ** sign * int(mantissa)) * fraction(2) ** exponent).as_rounded()


def total(values: Iterable[Exact]) -> Exact:
    return sum(values, ZERO)


def closed(expr: sp.Expr) -> Exact:
    """`expr` as one atom, with no look inside."""
    return Exact({((atom_number(expr), 1),): QQ.one})


@lru_cache(maxsize=8192)
def _from_sympy(expr: sp.Expr) -> Exact:
    if expr.is_Rational:
        return fraction(expr.p, expr.q)
    if expr.is_Float:
        return rounded(PRECISE.mpf(expr._mpf_))
    if expr.is_Add:
        return total(map(_from_sympy, expr.args))
    if expr.is_Mul:
        return math.prod(map(_from_sympy, expr.args), start=ONE)
    if expr.is_Pow and expr.exp.is_Integer:
        return _from_sympy(expr.base) ** int(expr.exp)
    if expr.is_Pow and expr.exp.is_Rational and expr.exp.q == 2:
        return _square_root(expr.base) ** expr.exp.p
    if isinstance(expr, sp.log) and expr.args[0].is_Rational and 0 < expr.args[0].p * expr.args[0].q < 10**12:
        return total(closed(sp.log(prime)) * power for prime, power in sp.factorrat(expr.args[0]).items())
    if expr.has(sp.zoo, sp.nan, sp.oo, -sp.oo):
        raise ZeroDivisionError("a value that is not finite")
    if expr.has(sp.I):
        raise ArithmeticError("a value that is not real")
    if not expr.free_symbols and expr.has(sp.Float):
        return rounded(evaluate(expr, {}, PRECISE))
    return closed(expr)


def _square_root(radicand: sp.Expr) -> Exact:
    root = rational_root(QQ.from_sympy(radicand)) if radicand.is_Rational else None
    return root or closed(sp.Pow(radicand, sp.S.Half, evaluate=False))


def rational_root(rational: Any) -> Exact | None:
    """The square root of a positive element of QQ in surds of primes; None if that is no tidy form."""
    if rational is None or rational < 0:
        return None
    bottom = int(rational.denominator)
    square = int(rational.numerator) * bottom
    if math.isqrt(square) ** 2 == square:
        return fraction(math.isqrt(square), bottom)
    if square > _LARGEST_RADICAND:
        return None
    root = fraction(1, bottom)
    for prime, power in sp.factorint(square).items():
        root *= int(prime) ** int(power // 2)
        root *= closed(sp.Pow(prime, sp.S.Half, evaluate=False)) if power % 2 else 1
    return root


@lru_cache(maxsize=65536)
def _product(first: Monomial, second: Monomial) -> tuple[Monomial, Exact | None]:
    """The product of two monomials, and the factor that squared roots leave over."""
    kept, spare = [], None
    for atom, power in merged(first, second):
        radicand = ATOMS[atom].radicand
        if radicand is not None and power != 1:
            spare = (spare or ONE) * _from_sympy(radicand) ** (power // 2)
            power %= 2
        if power:
            kept.append((atom, power))
    return tuple(kept), spare


def _monomial(monomial: Monomial, coefficient: Any) -> Exact:
    return _multiplied({monomial: coefficient}, ONE.terms)


def _multiplied(first: Terms, second: Terms) -> Exact:
    terms: Terms = {}
    others: list[Exact] = []
    for left, a in first.items():
        for right, b in second.items():
            monomial, spare = _product(left, right)
            coefficient = a * b
            if spare is not None:
                if spare.rational is None:
                    others.append(Exact({monomial: coefficient}) * spare)
                    continue
                coefficient *= spare.rational
            terms[monomial] = terms[monomial] + coefficient if monomial in terms else coefficient
    if len(first) > 1 and len(second) > 1:
        terms = {monomial: coefficient for monomial, coefficient in terms.items() if coefficient}
    return sum(others, Exact(terms))


def _quotient(numerator: Exact, below: Denominator) -> Exact:
    """`numerator` over `below`, in lowest terms."""
    terms, kept = numerator.terms, dict(numerator.below or {})
    for factor, power in below.items():
        while power and (shorter := divided(terms, factor)) is not None:
            terms, power = shorter, power - 1
        if power:
            kept[factor] = kept.get(factor, 0) + power
    return Exact(terms, kept)


def _substituted(terms: Terms, values: Mapping[sp.Symbol, Exact]) -> Exact:
    bases: dict[int, Exact] = {}
    for atom in atoms_of(terms):
        if not ATOMS[atom].symbols.isdisjoint(values):
            expr = ATOMS[atom].expr
            bases[atom] = values[expr] if expr.is_Symbol else _reopened(expr, values)
    single = all(len(base.terms) < 2 and not (base.below or base.rounded) for base in bases.values())
    if single and (plain := _with_monomials(terms, bases)) is not None:
        return Exact(plain)
    groups: dict[Monomial, Terms] = {}
    for monomial, coefficient in terms.items():
        moved = tuple([item for item in monomial if item[0] in bases])
        kept = () if len(moved) == len(monomial) else tuple([item for item in monomial if item[0] not in bases])
        groups.setdefault(moved, {})[kept] = coefficient
    result = ZERO
    for moved, rest in groups.items():
        part = Exact(rest)
        for atom, power in moved:
            part *= bases[atom] if power == 1 else bases[atom] ** power
        result += part
    return result


def _with_monomials(terms: Terms, bases: Mapping[int, Exact]) -> Terms | None:
    """The short way for single terms such as 4 or L/2. None if a root or a division needs the long one."""
    result: Terms = {}
    for monomial, coefficient in terms.items():
        kept: Monomial = ()
        for atom, power in monomial:
            factor: Monomial = ((atom, power),)
            if atom in bases:
                if power < 0:
                    return None
                ((factor, scale),) = bases[atom].terms.items() or (((), _NOUGHT),)
                factor, coefficient = (
                    factor if power == 1 else tuple([(a, n * power) for a, n in factor]),
                    coefficient * scale**power,
                )
            if factor:
                kept, spare = _product(kept, factor)
                if spare is not None:
                    return None
        result[kept] = result[kept] + coefficient if kept in result else coefficient
    return {monomial: coefficient for monomial, coefficient in result.items() if coefficient}


def _reopened(expr: sp.Expr, values: Mapping[sp.Symbol, Exact]) -> Exact:
    arguments = [_from_sympy(arg).subs(values).sympy(65) for arg in expr.args]
    if isinstance(expr, sp.Max | sp.Min) and any(argument.free_symbols for argument in arguments):
        return closed(expr.func(*arguments, evaluate=False))  # SymPy's comparison of symbols is very slow
    return _from_sympy(expr.func(*arguments))


def _parts(terms: Terms, point: Mapping[sp.Symbol, Any], library: Any) -> list[Any]:
    parts = []
    for monomial, coefficient in terms.items():
        top, bottom = int(coefficient.numerator), int(coefficient.denominator)
        part = top / bottom if library is math else library.mpf(top) / bottom
        for atom, power in monomial:
            part *= evaluate(ATOMS[atom].expr, point, library) ** power
        parts.append(part)
    return parts


def _folded(terms: Terms) -> Terms:
    """Constant atoms multiplied into the coefficients, and those cut to a fixed number of bits."""
    result: Terms = {}
    for monomial, coefficient in terms.items():
        for atom, power in monomial:
            if not ATOMS[atom].symbols:
                coefficient *= _constant(atom) ** power
        top, bottom = int(coefficient.numerator), int(coefficient.denominator)
        if bottom.bit_length() > 2 * _BITS:
            shift = max(0, _BITS + bottom.bit_length() - top.bit_length())
            coefficient = _RATIONAL((top << shift) // bottom, 1 << shift)
        kept = tuple(item for item in monomial if ATOMS[item[0]].symbols)
        result = added(result, {kept: coefficient})
    return result


@lru_cache(maxsize=1024)
def _constant(atom: int) -> Any:
    return rounded(evaluate(ATOMS[atom].expr, {}, PRECISE)).terms.get((), QQ.zero)
