"""Exact values in LaTeX, as a textbook arranges them: qL⁴/(8EI), L − a, or a decimal."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, closed, exact, fraction, from_rational, total
from stepsolver.algebra.numeric import evaluate
from stepsolver.algebra.tidy import by_cause, tidy
from stepsolver.model.problem import Problem
from stepsolver.model.units import FORCE, TEMPERATURE
from stepsolver.render.numbers import decimal_tex, significant
from stepsolver.render.plain import width
from stepsolver.render.symbols import symbol_tex
from stepsolver.render.tex import (
    LONGEST_UNBROKEN,
    Tex,
    bracketed,
    flat,
    over,
    raised,
    summed,
    unbroken,
)

COORDINATE = re.compile(r"(x|s|y|xi)(_\w+)?")
_PI = exact(sp.pi)
_FUNCTIONS = {"log": "ln", "atan": "arctan", "asin": "arcsin", "acos": "arccos", "Max": "max", "Min": "min"}


_COORDINATE_RANK = 6


@dataclass(frozen=True)
class ValuePrinter:
    """`data` prints short exact decimals whole, as a statement must. Some values are `longer` by ±1 digit."""

    problem: Problem
    data: bool = False
    extra_digits: int = 0
    longer: Mapping[Exact, int] = field(default_factory=dict)

    def _for(self, value: Exact) -> ValuePrinter:
        if self.extra_digits or value not in self.longer:
            return self
        return replace(self, extra_digits=self.longer[value])

    def tex(self, value: Exact, decimal: bool = False) -> Tex:
        """Exact where the lengths are symbols and the result is neat; otherwise in decimals."""
        if self.in_decimals(value, decimal):
            if not value.symbols:
                return self._for(value)._decimal(value)
            return self._for(value)._expression(_with_floats(value), True)
        parts = self._parts(value)
        return _positive_first([self._expression(tidy(part), False) for part in parts])

    def in_decimals(self, value: Exact, decimal: bool = False) -> bool:
        """1.477q on a beam of 4 m, and 9qL²/128 on one of length L."""
        problem = self.problem
        if decimal or value.rounded:
            return True
        if value.is_written_as(_PI):
            return False
        in_letters = problem.symbolic and bool(
            problem.lengths or problem.style.notation.in_fractions or (value.symbols and value.below)
        )
        if value.symbols and not in_letters:
            numbers = value.above.element.values()
            simple = all(max(abs(number.numerator), number.denominator) < 100 for number in numbers)
            in_letters = simple and all(symbol in problem.lengths or symbol.is_Dummy for symbol in value.symbols)
        return not in_letters or not all(_is_neat(tidy(part)) for part in self._parts(value))

    def as_printed(self, value: Exact) -> Exact:
        """The value that a reader takes from its decimals."""
        rounded = self._for(value)._rounded
        if not value.symbols:
            return rounded(value)
        folded = value.as_rounded()
        terms = (
            math.prod((closed(g) ** n for g, n in powers.items()), start=rounded(from_rational(number)))
            for number, powers in folded.above.terms()
        )
        return total(terms) * Exact(ONE.above, folded.below)

    def _rounded(self, value: Exact) -> Exact:
        return fraction(*self._significant(value).as_integer_ratio())

    def _significant(self, value: Exact) -> Decimal:
        return significant(value, self.problem.style.digits + self.extra_digits, self.data, not self.extra_digits)

    def _decimal(self, value: Exact) -> Tex:
        number = self._significant(value)
        style = self.problem.style
        return Tex(
            decimal_tex(number, style.decimal == "comma", style.notation.least_plain_power, style.notation.millionths),
            "number",
            number < 0,
        )

    def _parts(self, value: Exact) -> list[Exact]:
        """One for each cause: a load, the heat, a settlement."""
        if value.term_count < 2:
            return [value]
        causes: dict[sp.Symbol, Hashable] = {}
        for symbol in value.symbols - self.problem.lengths:
            dimension = self.problem.dimensions.get(symbol, FORCE)
            if dimension == TEMPERATURE:
                causes[symbol] = dimension
            elif dimension.force and not (symbol.is_Dummy or symbol.name == "nu" or COORDINATE.fullmatch(symbol.name)):
                causes[symbol] = symbol
        return by_cause(value, causes)

    def angle(self, degrees: sp.Expr) -> Tex:
        """α, 30° or α + 30°."""
        number, rest = sp.expand(degrees).as_coeff_Add()
        terms = []
        if rest != 0:
            terms.append(self._expression(rest, False))
        if number != 0 or not terms:
            size = self._decimal(exact(number))
            terms.append(size._replace(text=size.text + r"^{\circ}"))
        return _positive_first(terms)

    def _is_in_degrees(self, degrees: sp.Expr) -> bool:
        """As α/2 is, and 180x/L from sin(πx/L) is not."""
        symbols = degrees.free_symbols
        lengths = any(symbol in self.problem.lengths or COORDINATE.fullmatch(symbol.name) for symbol in symbols)
        return bool(degrees.is_Symbol or not (lengths or degrees.has(sp.pi)))

    def _rank(self, expr: sp.Expr) -> tuple[Any, ...]:
        """Constants, loads, stiffnesses, lengths, unknowns, coordinates, sums, functions."""
        base = expr.base if expr.is_Pow else expr
        if not base.free_symbols:
            if base.is_Number:
                return (0, str(base))
            if base.is_Atom:
                return (1, str(base))
            return (8, str(base))
        if base.is_Add:
            return (7, len(base.args), str(base))
        if not base.is_Symbol:
            return (8, len(base.args), str(base))
        name = base.name
        if COORDINATE.fullmatch(name):
            return (_COORDINATE_RANK, name)
        if base in self.problem.lengths:
            return (4, name.lower(), name)
        stiffness = name[0] in "EGIJA" and bool(re.fullmatch(r"_?\d*|[a-z]", name[1:]))
        if stiffness:
            return (3, "EGIJA".index(name[0]), name)
        return (2, base.is_positive is None, name.lower())

    def _expression(self, expr: sp.Expr, decimal: bool) -> Tex:
        if expr.is_Float:
            return self._decimal(exact(expr))
        if expr.is_Integer:
            return Tex(str(abs(expr.p)), "number", expr.p < 0)
        if expr.is_Symbol:
            return Tex(symbol_tex(expr.name))
        if expr.is_Add:
            return _positive_first(
                [self._expression(term, decimal) for term in sorted(expr.args, key=self._term_order)]
            )
        if expr.is_Rational or expr.is_Mul or (expr.is_Pow and expr.exp.is_negative):
            return self._quotient(expr, decimal)
        if expr.is_Pow:
            base = self._expression(expr.base, False)
            if expr.exp == sp.S.Half and width(base.text) <= LONGEST_UNBROKEN:
                return Tex(rf"\sqrt{{{unbroken(base.whole)}}}", "product")
            if expr.exp.is_Rational:
                return raised(base, str(expr.exp))
            return raised(base, unbroken(self._expression(expr.exp, False).whole))
        return self._function(expr)

    def _term_order(self, term: sp.Expr) -> tuple[Any, ...]:
        """By rising power of the coordinate, then by the rank of the symbols."""
        powers = sorted(
            (self._rank(base), -float(power)) for base, power in term.as_powers_dict().items() if base.is_Symbol
        )
        degree = next((-power for rank, power in powers if rank[0] == _COORDINATE_RANK), 0)
        return (degree, powers or [((9,), 0)], str(term))

    def _function(self, expr: sp.Expr) -> Tex:
        if not expr.args:
            if expr is sp.pi:
                return Tex(r"\pi ")
            return Tex(r"\mathrm{e}")
        name, argument = type(expr).__name__, expr.args[0]
        if name in ("sin", "cos", "tan") and self._is_in_degrees(degrees := sp.expand(argument * 180 / sp.pi)):
            return Tex(rf"\{name} {self.angle(degrees).argument}", "function")
        inner = ", ".join(self._expression(each, False).whole for each in expr.args)
        if name == "exp":
            return Tex(rf"\mathrm{{e}}^{{{flat(inner)}}}", "product")
        if name == "Abs":
            return Tex(f"|{inner}|")
        command = rf"\{_FUNCTIONS.get(name, name)}"
        if argument.is_Atom and len(expr.args) == 1:
            return Tex(f"{command} {inner}", "function")
        return Tex(command + bracketed(inner), "function")

    def _quotient(self, expr: sp.Expr, decimal: bool) -> Tex:
        coefficient, multipliers, divisors = self._factors(expr)
        size = abs(coefficient)
        if coefficient.is_Float:
            numerator, denominator = size, sp.S.One
        else:
            numerator, denominator = size.numerator, size.denominator
        quotient = self._juxtaposed(sp.S(numerator), multipliers, decimal)
        under = self._juxtaposed(sp.S(denominator), divisors, decimal)
        if under.text != "1":
            quotient = over(quotient, under)
        return quotient._replace(negative=bool(coefficient < 0))

    def _factors(self, expr: sp.Expr) -> tuple[sp.Expr, list[sp.Expr], list[sp.Expr]]:
        """The numerical coefficient, the factors above the fraction bar, and those under it."""
        if expr.is_Rational:
            coefficient, factors = expr.as_coeff_mul()
        else:
            coefficient, factors = sp.S.One, sp.Mul.make_args(expr)
        above, under = list[sp.Expr](), list[sp.Expr]()
        for factor in factors:
            if factor.is_Number:
                coefficient *= factor
                continue
            base, power = factor, sp.S.One
            if factor.is_Pow:
                base, power = factor.as_base_exp()
            if base.is_Add and power.is_Integer and self._looks_negative(base):
                base, coefficient = -base, coefficient * (-1) ** power
            side = above
            if power.is_negative:
                side, power = under, -power
            if abs(power) == 1:
                side.append(base)
            else:
                side.append(sp.Pow(base, power, evaluate=False))
        return coefficient, above, under

    def _looks_negative(self, terms: sp.Expr) -> bool:
        """So that L - a is printed, not -(a - L)."""
        sample = {symbol: value for symbol, value in self.problem.assumptions.sample.items() if symbol.name != "nu"}
        try:
            return bool(evaluate(terms, defaultdict(lambda: 1e-3, sample)).real < 0)
        except (ArithmeticError, ValueError):
            return False

    def _juxtaposed(self, number: sp.Expr, factors: list[sp.Expr], decimal: bool) -> Tex:
        pieces = [
            self._expression(number, decimal),
            *(self._expression(each, decimal) for each in sorted(factors, key=self._rank)),
        ]
        if pieces[0].text == "1" and factors:
            del pieces[0]
        if len(pieces) == 1:
            return pieces[0]
        text = pieces[0].factor
        for before, piece in pairwise(pieces):
            if piece.kind == "function" or "10^" in before.text:
                text += r"\,"
            text += piece.factor
        return Tex(text, "product")


def _positive_first(terms: list[Tex]) -> Tex:
    """Their sum, so that it opens with a minus only if it must."""
    first = next((place for place, term in enumerate(terms) if not term.negative), 0)
    return summed([terms[first], *terms[:first], *terms[first + 1 :]])


def _with_floats(value: Exact) -> sp.Expr:
    """Decimal coefficients, with a factor that all terms share, such as 1/EI, taken out."""
    folded = value.as_rounded()
    if folded.term_count < 2:
        return folded.sympy(45)
    first, *others = (powers for _, powers in folded.above.terms())
    shared = (g**n for g, n in first.items() if n < 0 and all(powers.get(g) == n for powers in others))
    factor = sp.Mul(*shared)
    return sp.Mul((folded / exact(factor)).sympy(45), factor)


def _is_neat(expr: sp.Expr) -> bool:
    """False where a textbook would give a decimal: long fractions, nested roots, the sine of 37°."""
    for node in sp.preorder_traversal(expr):
        if node.is_Rational and max(abs(node.p), node.q) > 99_999:
            return False
        if node.args and not node.free_symbols:
            surds = [power for power in node.atoms(sp.Pow) if not power.exp.is_Integer]
            large = node.is_Add and surds and any(max(abs(n.p), n.q) > 40 for n in node.atoms(sp.Rational))
            if large or any(not surd.base.is_Rational for surd in surds) or node.has(sp.sin, sp.cos, sp.atan, sp.asin):
                return False
    return True
