"""Formulas and exact values in LaTeX, in the order and grouping they were given."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.algebra.numeric import evaluate
from stepsolver.algebra.tidy import tidy
from stepsolver.model.problem import Problem
from stepsolver.render.numbers import decimal_tex, significant
from stepsolver.render.plain import width
from stepsolver.render.symbols import symbol_tex
from stepsolver.render.tex import (
    FRACTION,
    LONGEST_UNBROKEN,
    Tex,
    bracketed,
    flat,
    over,
    raised,
    summed,
    unbroken,
    with_slashes,
)
from stepsolver.steps import formula as f
from stepsolver.steps.rules import Summation

_COORDINATE = re.compile(r"(x|s|y|xi)(_\w+)?")
_PI = exact(sp.pi)
_FUNCTIONS = {"log": "ln", "atan": "arctan", "asin": "arcsin", "acos": "arccos", "Max": "max", "Min": "min"}


@dataclass(frozen=True)
class Printer:
    """`caption` words a Phrase. `data` prints short exact decimals whole, as a statement must."""

    problem: Problem
    caption: Callable[[Any], str]
    data: bool = False

    def formula(self, node: f.Formula) -> str:
        return self._node(node).whole

    def value(self, value: Exact, decimal: bool = False) -> str:
        return self._value(value, decimal).whole

    def _node(self, node: f.Formula) -> Tex:
        parts = node.parts
        if isinstance(node, f.Number):
            return self._value(node.value, node.decimal)
        if isinstance(node, f.Captioned):
            text = self.caption(node.caption)
            kind = (
                "function" if text.startswith((r"\sin", r"\cos")) else "sum" if re.search(".[+-] ", text) else "product"
            )
            return Tex(text[1:], kind, True) if text.startswith("-") and kind != "sum" else Tex(text, kind)
        if isinstance(node, f.Sum):
            terms = [self._node(part) for part in parts]
            return summed([term for term in terms if term.text != "0"] or terms[:1])
        if isinstance(node, f.Negative):
            inner = self._node(parts[0])
            return inner if inner.text == "0" else inner._replace(negative=not inner.negative)
        if isinstance(node, f.Product):
            return self._product(parts)
        if isinstance(node, f.Quotient):
            return self._fraction(*map(self._node, parts))
        if isinstance(node, f.Power):
            base = self._node(parts[0])
            return base if base.whole in ("0", "1") else raised(base, str(node.power))
        return self._special(node)

    def _fraction(self, above: Tex, under: Tex) -> Tex:
        if above.text == "0" or under.text == "1":
            return above
        negative = above.negative != under.negative
        if (
            above.text in ("1", "2")
            and under.text.isdigit()
            and int(above.text) < int(under.text) < 10
            and not self.data
        ):
            return Tex(rf"\tfrac{{{above.text}}}{{{under.text}}}", "number", negative)
        if r"\frac" in above.text and r"\frac" not in under.text and not re.fullmatch(FRACTION, above.text):
            inverse = over(Tex("1"), under._replace(negative=False)).text
            return Tex(
                inverse + (bracketed(above.text) if above.kind == "sum" else rf" \cdot {above.text}"),
                "product",
                negative,
            )
        return over(
            *(
                Tex(with_slashes(side.text), "sum" if side.kind == "sum" else "product", side.negative)
                if r"\frac" in side.text
                else side
                for side in (above, under)
            )
        )

    def _special(self, node: f.Formula) -> Tex:
        inner = self._node(node.parts[0])
        if isinstance(node, Summation):
            index = f"_{{{node.index}}}" if node.index else ""
            body = rf"\int {inner.factor} \,\mathrm{{d}}s" if node.length else inner.factor
            return Tex(rf"\sum{index} {body}", "function")
        if isinstance(node, f.Radical):
            long = width(inner.text) > LONGEST_UNBROKEN * 1.4
            return raised(inner, f"1/{node.order}") if long else Tex(rf"\sqrt{{{unbroken(inner.whole)}}}", "product")
        if isinstance(node, f.Trig):
            angle = inner.factor if node.parts[0].value.symbols else rf"{inner.whole}^{{\circ}}"
            return Tex(rf"\{node.function} {angle}", "function")
        if isinstance(node, f.Bracket):
            return Tex(
                rf"\langle {unbroken(inner.whole)} \rangle" + ("" if node.power == 1 else f"^{{{node.power}}}"),
                "product",
            )
        if isinstance(node, f.Integral):
            low, high = (flat(self.formula(part)) for part in node.parts[1:])
            body = "" if inner.text == "1" else bracketed(inner.text) if inner.kind == "sum" else inner.text
            return Tex(
                rf"\int_{{{low}}}^{{{high}}} {body} \,\mathrm{{d}}{symbol_tex(node.variable.name)}",
                "function",
                inner.negative,
            )
        return inner

    def _product(self, nodes: Iterable[f.Formula]) -> Tex:
        factors = [(node, self._node(node)) for node in nodes]
        if any(tex.text == "0" for _, tex in factors):
            return Tex("0", "number")
        negative, shown = False, list[tuple[f.Formula, Tex]]()
        for node, tex in factors:
            if tex.text == "1" or not shown:
                negative, tex = negative != tex.negative, tex._replace(negative=False)
            shown += [] if tex.text == "1" else [(node, tex)]
        if len(shown) < 2:
            return shown[0][1]._replace(negative=negative) if shown else Tex("1", "number", negative)
        text, before = shown[0][1].factor, shown[0][1]
        for node, tex in shown[1:]:
            opens = tex.factor.startswith(("(", "[", r"\left", r"\Big", r"\langle"))
            variable = isinstance(node, f.Number | f.Power) and tex.kind != "fraction" and self._is_variable(node)
            variable = variable or (_is_in_letters(node) and not (before.kind == "number" and tex.kind == "fraction"))
            close = (
                (opens and not tex.negative)
                or variable
                or (before.kind == "number" and tex.kind in ("atom", "product") and not tex.negative)
            )
            digit = (
                tex.factor[0].isdigit()
                or before.kind == "function"
                or (r"\cdot" in before.text and before.kind == "number")
            )
            joint = (
                r" \cdot "
                if digit or tex.kind == "number"
                else r"\,"
                if tex.kind == "function"
                else " "
                if close
                else r" \cdot "
            )
            text, before = text + joint + tex.factor, tex
        return Tex(text, "product", negative)

    @staticmethod
    def _is_variable(node: f.Formula) -> bool:
        inner = node.parts[0] if isinstance(node, f.Power) else node
        symbol = inner.symbol if isinstance(inner, f.Number) else None
        return symbol is not None and bool(_COORDINATE.fullmatch(symbol.name) or symbol.is_positive is None)

    def _value(self, value: Exact, decimal: bool = False) -> Tex:
        problem = self.problem
        if not value.symbols:
            if value.is_written_as(_PI) and not decimal:
                return self._function(sp.pi)
            decimal = (
                decimal or not problem.symbolic or value.rounded or not problem.lengths or not _is_neat(tidy(value))
            )
            return self._decimal(value) if decimal else self._expression(value.sympy(), False)
        sizes = value.symbols <= problem.lengths and all(
            max(abs(c.numerator), c.denominator) < 100 for c in value.above.element.values()
        )
        if decimal or not (problem.symbolic or sizes) or value.rounded or not _is_neat(expression := tidy(value)):
            return self._expression(_with_floats(value), True)
        return self._expression(expression, False)

    def _decimal(self, value: Exact) -> Tex:
        style = self.problem.style
        number = significant(value, style.digits, self.data)
        return Tex(decimal_tex(number, style.decimal == "comma"), "number", number < 0)

    def _rank(self, expr: sp.Expr) -> tuple[Any, ...]:
        """Constants, loads, stiffnesses, lengths, unknowns, coordinates, sums, functions."""
        base = expr.base if expr.is_Pow else expr
        if not base.free_symbols:
            return (0 if base.is_Number else 1 if base.is_Atom else 8, str(base))
        if not base.is_Symbol:
            return (7 if base.is_Add else 8, len(base.args), str(base))
        name = base.name
        if _COORDINATE.fullmatch(name):
            return (6, name)
        if base in self.problem.lengths:
            return (4, name.lower(), name)
        stiffness = name[0] in "EGIA" and bool(re.fullmatch(r"_?\d*|[a-z]", name[1:]))
        return (3, "EGIA".index(name[0]), name) if stiffness else (2, base.is_positive is None, name.lower())

    def _expression(self, expr: sp.Expr, decimal: bool) -> Tex:
        if expr.is_Float:
            return self._decimal(exact(expr))
        if expr.is_Integer:
            return Tex(str(abs(expr.p)), "number", expr.p < 0)
        if expr.is_Symbol:
            return Tex(symbol_tex(expr.name))
        if expr.is_Add:
            terms = [self._expression(term, decimal) for term in sorted(expr.args, key=self._term_order)]
            first = next((term for term in terms if not term.negative), terms[0])
            return summed([first, *(term for term in terms if term is not first)])
        if expr.is_Rational or expr.is_Mul or (expr.is_Pow and expr.exp.is_negative):
            return self._quotient(expr, decimal)
        if expr.is_Pow:
            base = self._expression(expr.base, False)
            if expr.exp == sp.S.Half and width(base.text) <= LONGEST_UNBROKEN:
                return Tex(rf"\sqrt{{{unbroken(base.whole)}}}", "product")
            return raised(
                base, str(expr.exp) if expr.exp.is_Rational else unbroken(self._expression(expr.exp, False).whole)
            )
        return self._function(expr)

    def _term_order(self, term: sp.Expr) -> tuple[Any, ...]:
        powers = sorted(
            (self._rank(base), -float(power)) for base, power in term.as_powers_dict().items() if base.is_Symbol
        )
        return (
            ([power for power in powers if power[0][0] == 6][:1] or [((0,), 0)])[0][1] * -1,
            powers or [((9,), 0)],
            str(term),
        )

    def _function(self, expr: sp.Expr) -> Tex:
        if not expr.args:
            return Tex(r"\pi " if expr is sp.pi else r"\mathrm{e}")
        name, argument = type(expr).__name__, expr.args[0]
        if name in ("sin", "cos", "tan") and (degrees := argument * 180 / sp.pi).is_Symbol:
            return Tex(rf"\{name} {symbol_tex(degrees.name)}", "function")
        inner = ", ".join(self._expression(each, False).whole for each in expr.args)
        if name == "exp":
            return Tex(rf"\mathrm{{e}}^{{{flat(inner)}}}", "product")
        if name == "Abs":
            return Tex(f"|{inner}|")
        return Tex(
            rf"\{_FUNCTIONS.get(name, name)}"
            + (f" {inner}" if argument.is_Atom and len(expr.args) == 1 else bracketed(inner)),
            "function",
        )

    def _quotient(self, expr: sp.Expr, decimal: bool) -> Tex:
        coefficient, factors = (
            expr.as_coeff_mul() if expr.is_Rational else (sp.S.One, expr.args if expr.is_Mul else (expr,))
        )
        sides: dict[bool, list[sp.Expr]] = {True: [], False: []}
        for factor in factors:
            base, power = factor.as_base_exp() if factor.is_Pow else (factor, sp.S.One)
            if factor.is_Number:
                coefficient *= factor
                continue
            if base.is_Add and power.is_Integer and self._looks_negative(base):
                base, coefficient = -base, coefficient * (-1) ** power
            sides[not power.is_negative].append(
                sp.Pow(base, -power if power.is_negative else power, evaluate=False) if abs(power) != 1 else base
            )
        numbers = (
            (abs(coefficient), sp.S.One)
            if coefficient.is_Float
            else (abs(coefficient).numerator, abs(coefficient).denominator)
        )
        above, under = (
            self._juxtaposed(sp.S(n), sides[side], decimal) for n, side in zip(numbers, (True, False), strict=True)
        )
        return (above if under.text == "1" else over(above, under))._replace(negative=bool(coefficient < 0))

    def _looks_negative(self, total: sp.Expr) -> bool:
        """So that L - a is printed, not -(a - L)."""
        sample = {symbol: value for symbol, value in self.problem.assumptions.sample.items() if symbol.name != "nu"}
        try:
            return bool(evaluate(total, defaultdict(lambda: 1e-3, sample)).real < 0)
        except (ArithmeticError, ValueError):
            return False

    def _juxtaposed(self, number: sp.Expr, factors: list[sp.Expr], decimal: bool) -> Tex:
        pieces = [
            self._expression(number, decimal),
            *(self._expression(each, decimal) for each in sorted(factors, key=self._rank)),
        ]
        pieces = pieces[1:] if pieces[0].text == "1" and factors else pieces
        if len(pieces) == 1:
            return pieces[0]
        return Tex(
            "".join(
                (r"\," if p.kind == "function" or "10^" in pieces[n - 1].text else "") * bool(n) + p.factor
                for n, p in enumerate(pieces)
            ),
            "product",
        )


def _is_in_letters(node: f.Formula) -> bool:
    """Part of a general rule, whose factors stand side by side."""
    symbols = [symbol for leaf in node.walk() if not leaf.parts for symbol in leaf.value.symbols]
    return bool(symbols) and all(symbol.is_Dummy for symbol in symbols)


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
