"""Formulas in LaTeX, in the order and grouping they were given."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from stepsolver.algebra.exact import Exact
from stepsolver.model.problem import Problem
from stepsolver.render.plain import width
from stepsolver.render.symbols import symbol_tex
from stepsolver.render.tex import (
    FRACTION,
    LONGEST_UNDER_A_BAR,
    Tex,
    bracketed,
    flat,
    over,
    raised,
    summed,
    unbroken,
    with_slashes,
)
from stepsolver.render.values import COORDINATE, ValuePrinter
from stepsolver.steps import formula as f
from stepsolver.steps.rules import Summation


@dataclass(frozen=True)
class Printer:
    """`caption` words a Phrase. `data` prints short exact decimals whole, as a statement must."""

    problem: Problem
    caption: Callable[[Any], str]
    data: bool = False
    longer: Mapping[Exact, int] = field(default_factory=dict)

    def formula(self, node: f.Formula) -> str:
        return self._node(node).whole

    def value(self, value: Exact, decimal: bool = False) -> str:
        """Exact where that is neat, unless a `decimal` is asked for."""
        return self._values.tex(value, decimal).whole

    def is_rounded(self, number: f.Number) -> bool:
        """Whether its printed digits fall short of its value."""
        value = number.value
        if number.symbol is not None or not self._values.in_decimals(value, number.decimal):
            return False
        return self.as_printed(number) != value

    def as_printed(self, number: f.Number, extra_digits: int = 0) -> Exact:
        """The value that a reader takes from its decimals."""
        return replace(self._values, extra_digits=extra_digits).as_printed(number.value)

    @cached_property
    def _values(self) -> ValuePrinter:
        return ValuePrinter(self.problem, self.data, longer=self.longer)

    def _node(self, node: f.Formula) -> Tex:
        parts = node.parts
        if isinstance(node, f.Number):
            return replace(self._values, extra_digits=node.extra_digits).tex(node.value, node.decimal)
        if isinstance(node, f.Captioned):
            return _from_caption(self.caption(node.caption))
        if isinstance(node, f.Sum):
            terms = [self._node(parts[0]), *map(self._later_term, parts[1:])]
            return summed([term for term in terms if term.text != "0"] or terms[:1])
        if isinstance(node, f.Negative):
            inner = self._node(parts[0])
            if inner.text == "0":
                return inner
            return inner._replace(negative=not inner.negative)
        if isinstance(node, f.Product):
            return self._product(parts)
        if isinstance(node, f.Quotient):
            above, under = map(self._node, parts)
            if under.text == "1" and not _is_explicit(parts[1]):
                return above._replace(negative=above.negative != under.negative and above.text != "0")
            return self._fraction(above, under)
        if isinstance(node, f.Power):
            base = self._node(parts[0])
            if base.whole == "0" or (base.whole == "1" and not _is_put_in(parts[0])):
                return base
            return raised(base, str(node.power))
        return self._special(node)

    def _later_term(self, node: f.Formula) -> Tex:
        """An arm keeps its brackets where its factor 1 is left out: 2 + (x − 2)."""
        term = self._node(node)
        if term.kind == "sum" and not isinstance(_content(node), f.Number | f.Captioned):
            return Tex(term.grouped, "product", term.negative)
        return term

    def _fraction(self, above: Tex, under: Tex) -> Tex:
        if above.text == "0":
            return above
        negative = above.negative != under.negative
        small = above.text in ("1", "2") and under.text.isdigit() and int(above.text) < int(under.text) < 10
        if small and not self.data:
            return Tex(rf"\tfrac{{{above.text}}}{{{under.text}}}", "number", negative)
        if r"\frac" in above.text and r"\frac" not in under.text and not re.fullmatch(FRACTION, above.text):
            inverse = over(Tex("1"), under._replace(negative=False)).text
            if above.kind == "sum":
                return Tex(inverse + bracketed(above.text), "product", negative)
            return Tex(rf"{inverse} \cdot {above.text}", "product", negative)
        return over(_on_one_line(above), _on_one_line(under))

    def _special(self, node: f.Formula) -> Tex:
        inner = self._node(node.parts[0])
        if isinstance(node, Summation):
            return _summation(node, inner)
        if isinstance(node, f.Radical):
            if node.order != 2 or width(inner.text) > LONGEST_UNDER_A_BAR:
                return raised(inner, f"1/{node.order}")
            return Tex(rf"\sqrt{{{unbroken(inner.whole)}}}", "product")
        if isinstance(node, f.Trig):
            degrees = node.parts[0].value
            if degrees.symbols:
                return Tex(rf"\{node.function} {self._values.angle(degrees.sympy()).argument}", "function")
            angle = rf"{inner.whole}^{{\circ}}"
            return Tex(rf"\{node.function} {bracketed(angle) if inner.negative else angle}", "function")
        if isinstance(node, f.Circular):
            letters = re.fullmatch("[a-zA-Z ]+", inner.whole)
            return Tex(rf"\{node.function} {inner.whole if letters else inner.argument}", "function")
        if isinstance(node, f.Bracket):
            macaulay = rf"\langle {unbroken(inner.whole)} \rangle"
            if node.power != 1:
                macaulay += f"^{{{node.power}}}"
            return Tex(macaulay, "product")
        if isinstance(node, f.Integral):
            return self._integral(node, inner)
        return inner

    def _integral(self, node: f.Integral, integrand: Tex) -> Tex:
        low, high = (flat(self.formula(part)) for part in node.parts[1:])
        body = "" if integrand.text == "1" else integrand.grouped
        variable = symbol_tex(node.variable.name)
        return Tex(rf"\int_{{{low}}}^{{{high}}} {body} \,\mathrm{{d}}{variable}", "function", integrand.negative)

    def _product(self, nodes: Iterable[f.Formula]) -> Tex:
        factors = [(node, self._node(node)) for node in nodes]
        if any(tex.text == "0" for _, tex in factors):
            return Tex("0", "number")
        negative, shown = False, list[tuple[f.Formula, Tex]]()
        in_numbers = not any(node.value.symbols for node, _ in factors)
        for node, tex in factors:
            written = tex.text != "1" or _is_explicit(node) or (in_numbers and _is_put_in(node))
            if not written or not shown:
                negative, tex = negative != tex.negative, tex._replace(negative=False)
            if written:
                shown.append((node, tex))
        if not shown:
            return Tex("1", "number", negative)
        _, first = shown[0]
        if len(shown) == 1:
            return first._replace(negative=negative)
        if len(shown) == 2 and _is_variable(shown[1][0]) and (under := _under_one(*shown[0])):
            return over(shown[1][1], Tex(under))._replace(negative=negative)  # x/L, not (1/L)x
        text = first.factor
        for (_, before), (node, tex) in pairwise(shown):
            text += _times(before, node, tex) + tex.factor
        return Tex(text, "product", negative)


def _content(node: f.Formula) -> f.Formula:
    while isinstance(node, f.Term | f.Negative):
        node = node.parts[0]
    return node


def _is_explicit(node: f.Formula) -> bool:
    return isinstance(_content(node), f.Explicit)


def _is_put_in(node: f.Formula) -> bool:
    """A number that stands for something, so that a reader looks for it even where it is 1."""
    return isinstance(_content(node), f.Explicit | f.Known)


def _under_one(node: f.Formula, tex: Tex) -> str | None:
    """The denominator of a coefficient such as 1/L."""
    match = re.fullmatch(FRACTION, tex.text)
    if match and match[1] == "1" and type(node) is f.Number:
        return match[2]
    return None


def _from_caption(text: str) -> Tex:
    """Finished LaTeX, with its kind and sign read from it."""
    if text.startswith((r"\sin", r"\cos")):
        return Tex(text, "function")
    if text.startswith(r"\tfrac"):
        return Tex(text, "number")
    if re.search(".[+-] ", text):
        return Tex(text, "sum")
    return Tex(text.removeprefix("-"), "product", text.startswith("-"))


def _on_one_line(side: Tex) -> Tex:
    """A numerator or denominator, with slashes for the fractions inside it."""
    if r"\frac" not in side.text:
        return side
    kind = "sum" if side.kind == "sum" else "product"
    return Tex(with_slashes(side.text), kind, side.negative)


def _summation(node: Summation, term: Tex) -> Tex:
    sigma, body = r"\sum", term.factor
    if node.index:
        sigma += f"_{{{node.index}}}"
    if node.length:
        body = rf"\int {body} \,\mathrm{{d}}s"
    return Tex(f"{sigma} {body}", "function")


def _times(before: Tex, node: f.Formula, factor: Tex) -> str:
    """What stands between two factors: a dot, unless they read well side by side."""
    after_power_of_ten = before.kind == "number" and r"\cdot" in before.text
    if factor.factor[0].isdigit() or factor.kind == "number" or before.kind == "function" or after_power_of_ten:
        return r" \cdot "
    if before.text == "1":
        return r" \cdot "
    if factor.kind == "function":
        return r"\,"
    if _stands_close(before, node, factor):
        return " "
    return r" \cdot "


def _stands_close(before: Tex, node: f.Formula, factor: Tex) -> bool:
    after_number = before.kind == "number"
    if isinstance(node, f.Number | f.Power) and factor.kind != "fraction" and _is_variable(node):
        return True
    if _is_in_letters(node) and not (after_number and factor.kind == "fraction"):
        return True
    if factor.negative:
        return False
    opens_bracket = factor.factor.startswith(("(", "[", r"\left", r"\Big", r"\langle"))
    return opens_bracket or (after_number and factor.kind in ("atom", "product"))


def _is_variable(node: f.Formula) -> bool:
    """A coordinate or an unknown, or a power of one."""
    if isinstance(node, f.Power):
        node = node.parts[0]
    if not isinstance(node, f.Number) or (symbol := node.symbol) is None:
        return False
    return bool(COORDINATE.fullmatch(symbol.name) or symbol.is_positive is None)


def _is_in_letters(node: f.Formula) -> bool:
    """Part of a general rule, whose factors stand side by side."""
    symbols = [symbol for leaf in node.walk() if not leaf.parts for symbol in leaf.value.symbols]
    return bool(symbols) and all(symbol.is_Dummy for symbol in symbols)
