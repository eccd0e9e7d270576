"""A name in words, such as "max sagging moment" or σ_hoop, as a bag of plain words."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from stepsolver.reading.expression import spelt_out

_SYNONYMS = {
    "max": "maximum greatest largest biggest peak highest maximal",
    "min": "minimum least smallest lowest",
    "mid": "midspan middle centre center midpoint central halfway",
    "top": "upper",
    "bottom": "bot btm bott lower base underside soffit",
    "moment": "moments bm bmd",
    "shear": "shearing sf sfd",
    "deflection": "deflections defl displacement deflects displacements",
    "slope": "rotation rotates slopes",
    "reaction": "reactions rxn",
    "stress": "stresses sigma sig",
    "strain": "strains epsilon varepsilon eps",
    "horizontal": "horiz horizontally thrust",
    "vertical": "vert vertically",
    "tension": "tensile tens",
    "compression": "compressive comp",
    "sagging": "sag pos positive",
    "hogging": "hog neg negative",
    "left": "lhs",
    "right": "rhs",
    "zero": "vanishes",
}
_PLAIN = {word: plain for plain, words in _SYNONYMS.items() for word in words.split()}
_HEADS = "sigma|tau|delta|Delta|theta|phi|varepsilon|epsilon|eps"
_ENDINGS = "max|min|mid|top|bot|left|right|tip|hoop|long|base|wall|end|tot|sag|hog|pos|neg|cent|fix|free"


class Words:
    """`tokens` keep their case, for the names of points. `symbols` says which word a lone letter stands for."""

    def __init__(self, text: str, symbols: Mapping[str, str]) -> None:
        text = re.sub(rf"\b({_HEADS})(?=[A-Za-z\d])", r"\1 ", spelt_out(text).replace("_", " "))
        text = re.sub(rf"\b([A-Za-z]|max|min)(?=(?:{_ENDINGS}))(?![a-z]end\b)", r"\1 ", text)
        self.tokens: list[str] = re.findall(r"[A-Za-z]+\d*|\d+(?:\.\d+)?|[+@]", text.replace("@", " at "))
        plain = [_PLAIN.get(token.lower(), token.lower()) for token in self.tokens]
        for place, token in enumerate(self.tokens):
            is_a_place = place > 0 and plain[place - 1] in ("at", "of", "in", "from", "about", "to", "point")
            if token in symbols and not is_a_place:
                plain[place] = symbols[token]
                break
        self.text = " ".join(plain)

    def has(self, *patterns: str) -> bool:
        """Whether each pattern stands in it, as whole words."""
        return all(re.search(rf"(?<!\S)(?:{pattern})(?!\S)", self.text) for pattern in patterns)

    def first(self, table: Iterable[tuple[str, str]]) -> str | None:
        """The value of the first row whose patterns, parted by &, all stand in it."""
        return next((value for patterns, value in table if self.has(*patterns.split("&"))), None)
