"""Users' text in LaTeX. What pdfTeX's fonts lack is set as a small drawing, and never dropped."""

from __future__ import annotations

import re
from collections.abc import Callable

from pylatex.utils import escape_latex

from stepsolver.model.greek import GREEK

IN_MATH = {letter: "\\" + name for name, letter in GREEK.items()}
IN_MATH |= {
    "−": "-",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "≈": r"\approx",
    "∞": r"\infty",
    "√": r"\surd",
    "∆": r"\Delta",
    "→": r"\rightarrow",
    "←": r"\leftarrow",
    "↑": r"\uparrow",
    "↓": r"\downarrow",
    "⇒": r"\Rightarrow",
    "′": "'",
    "✓": r"\checkmark",
    "↺": r"\circlearrowleft",
    "↻": r"\circlearrowright",
    "∫": r"\int",
    "⅓": r"\frac13",
    "⅔": r"\frac23",
}
IN_MATH |= {small: f"^{n}" for n, small in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
IN_MATH |= {small: f"_{n}" for n, small in enumerate("₀₁₂₃₄₅₆₇₈₉")}
IN_MATH |= {"⁻": "^{-}"}
# What LaTeX's T1 and TS1 encodings hold.
_LATIN = re.compile(
    "[ -~\xa0-\xff\u0100-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017eȘșȚț–—‘’‚“”„…€•‰™]*"
)
_JOINING = re.compile(r"([<>,`'!?])(?=[<>,`'])")
_LONGEST_WORD = 24


def escaped(text: str, drawn: Callable[[str], str]) -> str:
    """`drawn` gives the LaTeX that includes a drawing of a word."""
    words = re.split(r"( +)", re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]", " ", text))
    return "".join(
        r"\allowbreak{}".join(
            _word(word[start : start + _LONGEST_WORD], drawn) for start in range(0, len(word), _LONGEST_WORD)
        )
        for word in words
    )


def _word(word: str, drawn: Callable[[str], str]) -> str:
    foreign = [character for character in word if not _LATIN.fullmatch(character)]
    if not all(character in IN_MATH for character in foreign) or sum(c.isalpha() for c in foreign) > 2:
        return drawn(word)
    text = ""
    for character in word:
        if character in foreign:
            text += f"${{}}{IN_MATH[character]}$"
        elif character == "-":
            text += character
        else:
            text += str(escape_latex(character))
    return _JOINING.sub(r"\1{}", text).replace("--", "-{}-").replace("--", "-{}-")
