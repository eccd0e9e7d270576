"""Parts a line into clauses, and tells the mathematics in a clause from its prose."""

from __future__ import annotations

import re
from collections.abc import Iterator

from stepsolver.marking.script.qualifiers import AT_X, RANGES, sense_in
from stepsolver.model.greek import GREEK
from stepsolver.reading.expression import FUNCTIONS
from stepsolver.reading.units import read_unit

_FIRST_MASK = 0xE000  # of Unicode's private characters
_MASK = "\ue000-\uf8ff"
_ALWAYS_PROSE = {"at", "in", "is", "of", "on", "so", "to", "it", "up", "ok", "cw", "we", "if", "or", "no", "my"}
_MOSTLY_PROSE = {"as", "by", "be", "an", "do", "go", "me", "am"}
_SYMBOLIC = re.compile(
    rf"(?i:{'|'.join(GREEK)}|sig|eps)(?:[A-Z\d]\w*|[a-z]?|max|min|top|bot|hoop|long)"
    r"|[A-Za-z]{1,2}(?:max|min|bar|top|bot|tot|net|avg|mid|all|req)|[A-Za-z][xyz]{2}|[A-Z]{2,}[a-z]+"
)
_WORD = re.compile(r"(?<![\w.])(?<![A-Za-z]')[A-Za-z]+(?:-[a-z]{3,}|'(?:s|t|ll|ve|m|re)\b)*(?![\w]|\.[A-Za-z])")
_SEPARATOR = re.compile(
    r"\s*(?:=>|;|,(?!\w)|,(?=[A-Za-z_]+\w*\s*=)|:|\s\|\s|\.\s+(?=[A-Z][a-z]* |[A-Z]\w*\s*=)"
    r"|\.{2,}|\s&\s|(?<=\S)\s*→\s*(?=[^→]*=)"
    r"|\b(?i:so that|so|therefore|hence|thus|then|gives?|giving|which gives"
    r"|and|but|while|whence|or|where(?! *[xsz] *=))\b(?!\s*=))\s*"
)
_BRACKETS = re.compile(r"\(([^()\[\]]*)\)|\[([^()\[\]]*)\]")
_NOT_MATHEMATICS = re.compile(rf"[{_MASK}]|[^\w\s.+\-*/^()\[\]{{}}⟨⟩√°%'|Σ∫\u0304]")


def is_prose(match: re.Match[str]) -> bool:
    """Whether a word is English, where it stands."""
    word, before, after = match[0], match.string[: match.start()], match.string[match.end() :]
    if before.endswith(("*", "/", "^")) or (after.startswith(("*", "/", "^")) and word.lower() not in _ALWAYS_PROSE):
        return False
    if word.lower() in FUNCTIONS or (read_unit(word) and word not in ("in", "bar", "In")) or _SYMBOLIC.fullmatch(word):
        return False
    if word == "bar":
        return not re.search(r"\d\s*$", before)
    if len(word) == 2:
        calculated = re.search(r"[-+\d(]\s*$", before) and not re.match(r"\s+[A-Za-z]", after)
        if word.lower() in _MOSTLY_PROSE:
            return not (word.isupper() or calculated or re.match(r"\s*(?:$|[-+*=(]|x\b)", after))
        return word.lower() in _ALWAYS_PROSE
    if len(word) == 3 and not re.search(r"[-+]\s*$", before) and not re.match(r"\s*[-+]\s*\w", after):
        lower_case = word[1:].islower() and re.search("[aeiou]", word.lower()) and word[-1] not in "xy"
        return bool(lower_case) or word.lower() in ("max", "ccw", "acw", "udl", "any", "say", "and", "the", "for")
    return len(word) > 3 and (word[1:].islower() or word.isupper()) and not re.fullmatch("[A-Z][a-z]{2}x", word)


def prose_in(text: str) -> list[re.Match[str]]:
    """The English words, the asides and the signs that belong to no formula, from left to right."""
    found = [*filter(is_prose, _WORD.finditer(text)), *_NOT_MATHEMATICS.finditer(text)]
    return sorted(found, key=lambda match: match.start())


def leading_formula(text: str) -> tuple[str, str]:
    """The mathematics at the start of the text, and the rest."""
    formula = text
    if prose := prose_in(text):
        formula = text[: prose[0].start()]
    if letter := re.search(r"(?<=[\w)])\s+[TC]\s*$|(?<=[\w)])\s+I\s+$|\s{2,}\(\d\)\s*$|(?<=\s0)\s+\(\d\)\s*$", formula):
        formula = formula[: letter.start()]
    formula = formula.rstrip(" -+.*([|")
    while formula.count(")") > formula.count("(") and formula.endswith(")"):
        formula = formula[:-1].rstrip()
    return formula.strip(), text[len(formula) :]


def trailing_formula(text: str) -> tuple[str, str]:
    """The words at the start of the text, and the mathematics that it ends in."""
    start, formula = 0, text.strip()
    if prose := prose_in(text):
        start = prose[-1].end()
        formula = re.sub(r"^(?:[-.]\s+(?=[A-Za-z])|\+\s*(?=Σ)|\.\s*)", "", text[start:].strip())
    while formula.count("(") > formula.count(")") and formula.startswith("("):
        formula = formula[1:]
    while formula.count(")") > formula.count("(") and formula.startswith(")"):
        formula = formula[1:].lstrip()
    return text[:start], formula


class Line:
    """A line in which each range, place and aside is one masked character, so that its own = and , part nothing."""

    def __init__(self, text: str) -> None:
        self._hidden: list[str] = []
        text = re.sub(f"[{_MASK}]", " ", text)
        text = re.sub(r"<\s*(\(?[xXzs]\s*-[^<>=]+|[xXzs]\s*)>|\{\s*([xXzs]\s*-[^{}=]+)\}", r"⟨\1\2⟩", text)
        text = re.sub(r"\[\s*([xXzs]\s*-\s*[\w./]+)\s*\]", r"⟨\1⟩", text)
        for pattern in RANGES:
            text = pattern.sub(self._hide, text)
        text = AT_X.sub(self._hide_place, text)
        if re.fullmatch(r"\([^()]*=[^()]*\)", text):
            text = text[1:-1]
        for _ in range(2):
            text = _BRACKETS.sub(self._hide_if_aside, text)
        self.text = re.sub(r"\([^()]*(?:\([^()]*\)[^()]*)+\)", self._hide_if_wordy, text)

    def _hide(self, match: re.Match[str]) -> str:
        return self._mask(match[0])

    def _mask(self, text: str) -> str:
        self._hidden.append(text)
        return chr(_FIRST_MASK + len(self._hidden) - 1)

    def _hide_place(self, match: re.Match[str]) -> str:
        """An opening bracket stays outside, to be masked with its partner."""
        if match[0].count("(") > match[0].count(")"):
            return "(" + self._mask(" at " + match[0].partition("(")[2])
        return self._mask(match[0])

    def _hide_if_wordy(self, match: re.Match[str]) -> str:
        if prose_in(match[0]):
            return self._hide(match)
        return match[0]

    def _hide_if_aside(self, match: re.Match[str]) -> str:
        inside, before = match[0][1:-1].strip(), match.string[: match.start()]
        after_a_value = re.search(r"=.*[\w)°]\s*$|\d ?[A-Za-z]*\s$", before)
        if after_a_value and read_unit(inside) and len(inside) > 1:
            return f" {inside}"
        if (after_a_value and sense_in(match[0]) and len(inside) == 1) or re.fullmatch(r"[+-](?:ve)?", inside):
            return self._hide(match)
        if re.fullmatch(r"\w+, ?\w+", inside) and re.search(r"\w$", before):
            return match[0].replace(",", "_").replace(" ", "")
        return self._hide_if_wordy(match)

    def shown(self, text: str) -> str:
        """With what was masked back in its place."""
        return re.sub(f"[{_MASK}]", lambda match: self.shown(self._hidden[ord(match[0]) - _FIRST_MASK]), text)

    def clauses(self) -> Iterator[tuple[str, str]]:
        """Each with the sign or word that ends it."""
        start = 0
        for match in _SEPARATOR.finditer(self.text):
            before = self.text[start : match.start()]
            if before.count("(") <= before.count(")"):
                yield before.strip(), match[0].strip()
                start = match.end()
        yield self.text[start:].strip(), ""
