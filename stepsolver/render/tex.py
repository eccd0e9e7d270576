"""Pieces of LaTeX mathematics, and how they are bracketed, summed, divided and raised."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from stepsolver.render.plain import BREAK, width

_PART = r"\{((?:[^{}+-]|\{[^{}]*\})*)\}"
_ARGUMENT = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
FRACTION = rf"\\frac{_ARGUMENT}{_ARGUMENT}"
_SINGLE = r"\d+|[A-Za-z](\^\{\d\})?"
LONGEST_UNBROKEN = 42


class Tex(NamedTuple):
    """`text` lacks the minus of a `negative` term. `kind`: sum, product, fraction, number, atom or function."""

    text: str
    kind: str = "atom"
    negative: bool = False

    @property
    def whole(self) -> str:
        return "-" + (bracketed(self.text) if self.kind == "sum" else self.text) if self.negative else self.text

    @property
    def factor(self) -> str:
        return bracketed(self.whole) if self.negative or self.kind == "sum" else self.text


def unbroken(text: str) -> str:
    return text.replace(BREAK, "")


def bracketed(text: str) -> str:
    square = "(" in text and ("+" in text or "-" in text) and "[" not in text and width(text) > 20
    left, right = "[]" if square else "()"
    long, tall = width(text) > LONGEST_UNBROKEN, r"\frac" in text or r"\int" in text
    if long:
        return rf"\Bigl{left}{text}\Bigr{right}" if tall else f"{left}{text}{right}"
    return rf"\left{left}{unbroken(text)}\right{right}" if tall else f"{left}{unbroken(text)}{right}"


def flat(text: str) -> str:
    """A plain fraction with a slash, for an argument, a limit or a crowded figure."""

    def slashed(match: re.Match[str]) -> str:
        return f"{match[1]}/{match[2]}" if re.fullmatch(_SINGLE, match[2]) else f"{match[1]}/({match[2]})"

    return re.sub(rf"\\t?frac{_PART}{_PART}(?=$| [+-])", slashed, unbroken(text))


def with_slashes(text: str) -> str:
    """Fractions inside a fraction are set with a slash, which keeps them at a readable size."""

    def slashed(match: re.Match[str]) -> str:
        above = bracketed(match[1]) if re.search(".[+-]", re.sub(r"\([^()]*\)|\{[^{}]*\}", "", match[1])) else match[1]
        inline = f"{above}/{match[2] if re.fullmatch(_SINGLE, match[2]) else bracketed(match[2])}"
        alone = match[0] == text or (
            text[: match.start()].rstrip()[-1:] in "+-(" and text[match.end() :].lstrip(" " + BREAK)[:1] in "+-"
        )
        return inline if alone else f"({inline})"

    return re.sub(FRACTION, slashed, text)


def summed(terms: Iterable[Tex]) -> Tex:
    terms = list(terms)
    if len(terms) == 1:
        return terms[0]
    text = ""
    for term in terms:
        sign = "-" if term.negative else "+"
        body = (
            bracketed(term.text) if term.kind == "sum" and (term.negative or term.text.startswith("-")) else term.text
        )
        text += f" {BREAK}{sign} {body}" if text else ("-" if term.negative else "") + body
    return Tex(text, "sum")


def over(above: Tex, under: Tex) -> Tex:
    negative = above.negative != under.negative
    if max(width(above.text), width(under.text)) > LONGEST_UNBROKEN * 1.4:
        top = bracketed(above.text) if above.kind == "sum" else above.text
        return Tex(
            f"{top} {BREAK}/ {under.text if under.kind in ('atom', 'number') else bracketed(under.text)}",
            "product",
            negative,
        )
    return Tex(rf"\frac{{{unbroken(above.text)}}}{{{unbroken(under.text)}}}", "fraction", negative)


def raised(base: Tex, power: str) -> Tex:
    plain = base.kind in ("atom", "number") and not base.negative and "^" not in base.text and "'" not in base.text
    if base.kind == "function" and (name := re.match(r"\\(sin|cos|tan)", base.text)) and not base.negative:
        return Tex(f"{name[0]}^{{{power}}}{base.text[name.end() :]}", "function")
    return Tex(f"{base.text.rstrip() if plain else bracketed(base.whole)}^{{{power}}}", "product")
