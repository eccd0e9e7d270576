"""The LaTeX that the printer writes, as plain Unicode text; and how wide it will be set."""

from __future__ import annotations

import re
from functools import lru_cache

from stepsolver.model.greek import GREEK
from stepsolver.render.symbols import with_user_text

BREAK = "\x1f"  # where a long formula may be broken
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[^\s\x1f]")
_WORDS = GREEK | {
    "cdot": "·",
    "times": "×",
    "int": "∫",
    "sum": "Σ",
    "partial": "∂",
    "langle": "⟨",
    "rangle": "⟩",
    "circ": "°",
}
_WORDS |= {
    "uparrow": "↑",
    "downarrow": "↓",
    "rightarrow": "→",
    "leftarrow": "←",
    "checkmark": "✓",
    "infty": "∞",
    "%": "%",
}
_WORDS |= {
    "circlearrowleft": "↺",
    "circlearrowright": "↻",
    "pm": " ± ",
    ",": " ",
    ";": " ",
    " ": " ",
    "quad": "  ",
    "ldots": "…",
}
_WORDS |= {
    "le": " ≤ ",
    "ge": " ≥ ",
    "leq": " ≤ ",
    "geq": " ≥ ",
    "approx": " ≈ ",
    "equiv": " ≡ ",
    "Rightarrow": " ⇒ ",
    "colon": ":",
}
_WORDS |= dict.fromkeys(("left", "right", "Bigl", "Bigr", "!", "displaystyle"), "")
_RAISED = dict(zip("0123456789-−()*°", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁽⁾*°", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))
_SINGLE = re.compile(r"[\d.,]+|[d∂]?[^\W\d_][₀-₉]*(_\w+)?[⁰¹²³⁴-⁹]*|\([^()]*\)[⁰¹²³⁴-⁹]*")
_AFTER_A_FRACTION = ("+", "-", "=", "}", ")", "]", ",", r"\right", r"\Bigr", r"\;", r"\,", r"\le", r"\rangle")
_VULGAR = {("1", "2"): "½", ("1", "3"): "⅓", ("2", "3"): "⅔", ("1", "4"): "¼"}


def to_text(tex: str) -> str:
    return with_user_text(re.sub(" +", " ", _convert(tex)[0]).strip(), str)


def width(tex: str) -> float:
    """Roughly, in digits."""
    return _convert(tex)[1]


@lru_cache(maxsize=4096)
def _convert(tex: str) -> tuple[str, float]:
    return _group(_TOKEN.findall(tex)[::-1])


def _argument(tokens: list[str]) -> tuple[str, float]:
    token = tokens.pop() if tokens else ""
    return _group(tokens) if token == "{" else _group([token])


def _wrapped(text: str, pattern: str) -> str:
    bare = re.sub(r"\([^()]*\)|⟨[^⟩]*⟩", "", text.strip())
    return f"({text.strip()})" if re.search(pattern, bare) else text.strip()


def _group(tokens: list[str]) -> tuple[str, float]:
    text, size = "", 0.0
    while tokens and (token := tokens.pop()) != "}":
        word = token[1:] if token.startswith("\\") else None
        if token == "{":
            piece, wide = _group(tokens)
        elif word in ("frac", "tfrac", "dfrac"):
            (above, first), (under, second) = _argument(tokens), _argument(tokens)
            piece = (
                _VULGAR.get((above, under))
                or f"{_wrapped(above, '[+−]')}/{under if _SINGLE.fullmatch(under) else f'({under})'}"
            )
            followed = tokens and tokens[-1] not in _AFTER_A_FRACTION
            piece, wide = (
                f"({piece})" if followed and len(piece) > 1 else piece,
                max(first, second) + 0.6,
            )
        elif token in ("^", "_"):
            inner, wide = _argument(tokens)
            small = _RAISED if token == "^" else _LOWERED
            piece = (
                "".join(small[c] for c in inner)
                if all(c in small for c in inner)
                else token + _wrapped(inner, r"[+−/ ]|\d[^\W\d]" if "∫" in text[-24:] else "[+−/ ]")
            )
            piece, wide = (
                piece
                + (
                    " "
                    if piece[:1] == token
                    and tokens
                    and tokens[-1][-1].isalpha()
                    and tokens[-1] not in ("\\cdot", "\\right")
                    else ""
                ),
                0.8 * wide,
            )
        elif word == "usertext":
            piece = "\\usertext{" + (code := _argument(tokens)[0]) + "}"
            wide = len(with_user_text(piece, str)) * 1.1 if code else 0
        elif word == "sqrt":
            order = "∛" if tokens[-1] == "[" else "√"
            while order == "∛" and tokens.pop() != "]":
                continue
            inner, wide = _argument(tokens)
            piece, wide = order + _wrapped(inner, "[+−/·]|[A-Za-z]."), wide + 2
        elif word in ("mathrm", "mathit", "text", "bar"):
            piece, wide = _argument(tokens)
            piece += "\u0304" if word == "bar" else ""
        elif word is not None:
            piece = _WORDS.get(word, word + ("" if tokens and tokens[-1] in ("(", "\\left") else " "))
            wide = {"·": 1.5, " ": 0.4, "∫": 2.5, "": 0.4}.get(piece, len(piece) * 1.1)
        elif token in "+-=<>":
            unary = token == "-" and (not text.strip() or text.rstrip()[-1] in "(=[⇒≤")
            piece = "−" if unary else f" {token.replace('-', '−')} "
            wide = 1.6 if unary else 2.6
        else:
            piece, wide = (
                token,
                1.55
                if token.isupper()
                else 0.6
                if token in ".,'"
                else 0.8
                if token in "()"
                else 1.1
                if token.isalpha()
                else 1,
            )
        text, size = text + piece, size + wide
    return text, size
