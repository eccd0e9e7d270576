"""Pieces of LaTeX mathematics, and how they are bracketed, summed, divided and raised."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from stepsolver.render.plain import BREAK, width

_PART = r"\{((?:[^{}+-]|\{[^{}]*\})*)\}"
_ARGUMENT = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
FRACTION = rf"\\frac{_ARGUMENT}{_ARGUMENT}"
_SINGLE = r"\d+|[A-Za-z](\^\{\d\})?"
LONGEST_UNBROKEN = 42
LONGEST_UNDER_A_BAR = LONGEST_UNBROKEN * 1.4  # of a fraction or a root


class Tex(NamedTuple):
    """`text` lacks the minus of a `negative` term. `kind`: sum, product, fraction, number, atom or function."""

    text: str
    kind: str = "atom"
    negative: bool = False

    @property
    def whole(self) -> str:
        """With its sign."""
        if not self.negative:
            return self.text
        return "-" + (bracketed(self.text) if self.kind == "sum" else self.text)

    @property
    def grouped(self) -> str:
        """Without its sign, and in brackets if it is a sum."""
        if self.kind == "sum":
            return bracketed(self.text)
        return self.text

    @property
    def factor(self) -> str:
        """With its sign, as it must stand in a product."""
        return bracketed(self.whole) if self.negative or self.kind == "sum" else self.text

    @property
    def argument(self) -> str:
        """As it must stand after sin or cos."""
        if self.kind in ("atom", "number"):
            return self.factor
        return bracketed(flat(self.whole))


def unbroken(text: str) -> str:
    """Without the marks where a line may break."""
    return text.replace(BREAK, "")


def bracketed(text: str) -> str:
    """In brackets as tall as the text: square ones round a long sum that has round ones already."""
    left, right = "(", ")"
    if "(" in text and ("+" in text or "-" in text) and "[" not in text and width(text) > 20:
        left, right = "[", "]"
    long, tall = width(text) > LONGEST_UNBROKEN, r"\frac" in text or r"\int" in text
    if not long:
        text = unbroken(text)
    if not tall:
        return f"{left}{text}{right}"
    if long:  # a line cannot break between \left and \right
        return rf"\Bigl{left}{text}\Bigr{right}"
    return rf"\left{left}{text}\right{right}"


def _slashed(above: str, under: str, enclose: Callable[[str], str]) -> str:
    """above/under, the denominator enclosed unless it is one number or letter."""
    if not re.fullmatch(_SINGLE, under):
        under = enclose(under)
    return f"{above}/{under}"


def flat(text: str) -> str:
    """Just the plain fractions that end a term, with a slash: for an argument, a limit or a crowded figure."""
    ending_a_term = rf"\\t?frac{_PART}{_PART}(?=$| [+-])"
    return re.sub(ending_a_term, lambda match: _slashed(match[1], match[2], "({})".format), unbroken(text))


def with_slashes(text: str) -> str:
    """Every fraction with a slash, which keeps fractions inside a fraction at a readable size."""

    def rewritten(match: re.Match[str]) -> str:
        above = match[1]
        outside_brackets = re.sub(r"\([^()]*\)|\{[^{}]*\}", "", above)
        if re.search(".[+-]", outside_brackets):
            above = bracketed(above)
        inline = _slashed(above, match[2], bracketed)
        before, after = text[: match.start()].rstrip(), text[match.end() :].lstrip(" " + BREAK)
        if match[0] == text or (before[-1:] in "+-(" and after[:1] in "+-"):
            return inline
        return f"({inline})"

    return re.sub(FRACTION, rewritten, text)


def summed(terms: Iterable[Tex]) -> Tex:
    """The terms in their order; a line may break before each sign."""
    terms = list(terms)
    if len(terms) == 1:
        return terms[0]
    text = ""
    for term in terms:
        body = term.text
        if term.kind == "sum" and (term.negative or term.text.startswith("-")):
            body = bracketed(body)
        if text:
            sign = "-" if term.negative else "+"
            text += f" {BREAK}{sign} "
        elif term.negative:
            text = "-"
        text += body
    return Tex(text, "sum")


def over(above: Tex, under: Tex) -> Tex:
    """A fraction; with a slash if it is too long to stand on one line."""
    negative = above.negative != under.negative
    if max(width(above.text), width(under.text)) > LONGEST_UNDER_A_BAR:
        divisor = under.text
        if under.kind not in ("atom", "number"):
            divisor = bracketed(divisor)
        return Tex(f"{above.grouped} {BREAK}/ {divisor}", "product", negative)
    return Tex(rf"\frac{{{unbroken(above.text)}}}{{{unbroken(under.text)}}}", "fraction", negative)


def raised(base: Tex, power: str) -> Tex:
    """A power; that of a sine is written sin²α."""
    plain = base.kind in ("atom", "number") and not base.negative and "^" not in base.text and "'" not in base.text
    if base.kind == "function" and (name := re.match(r"\\(sin|cos|tan)", base.text)) and not base.negative:
        return Tex(f"{name[0]}^{{{power}}}{base.text[name.end() :]}", "function")
    body = base.text.rstrip() if plain else bracketed(base.whole)
    return Tex(f"{body}^{{{power}}}", "product")
