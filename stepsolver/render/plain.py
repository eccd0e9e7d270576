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
    "perp": "⊥",
    "times": "×",
    "int": "∫",
    "sum": "Σ",
    "partial": "∂",
    "langle": "⟨",
    "rangle": "⟩",
    "circ": "°",
    "uparrow": "↑",
    "downarrow": "↓",
    "rightarrow": "→",
    "leftarrow": "←",
    "checkmark": "✓",
    "infty": "∞",
    "%": "%",
    "circlearrowleft": "↺",
    "circlearrowright": "↻",
    "pm": " ± ",
    ",": " ",
    ";": " ",
    " ": " ",
    "quad": "  ",
    "ldots": "…",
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
_SMALL = {"^": _RAISED, "_": _LOWERED}
_SIGN_WIDTHS = {"·": 1.5, " ": 0.4, "∫": 2.5, "": 0.4}
_SINGLE = re.compile(r"[\d.,]+|E[IA]|GA|[d∂]?[^\W\d_][₀-₉]*(_\w+(,[xy])?)?[⁰¹²³⁴-⁹]*|\([^()]*\)[⁰¹²³⁴-⁹]*")
_AFTER_A_FRACTION = ("+", "-", "=", "}", ")", "]", ",", r"\right", r"\Bigr", r"\;", r"\le", r"\rangle")
_AFTER_A_ROOT = (r"\cdot", "/", "^", "|", "<", ">", ";", r"\ge", r"\approx", r"\quad")
_ENDS_IN_A_FUNCTION = r"(sin|cos|tan|ln)[²³]? ?[^\s²³]+$"  # sin α/2 would read as the sine of α/2
_VULGAR = {("1", "2"): "½", ("1", "3"): "⅓", ("2", "3"): "⅔", ("1", "4"): "¼"}


def to_text(tex: str) -> str:
    """The formula in Unicode, on one line."""
    return with_user_text(re.sub(" +", " ", _convert(tex)[0]).strip(), str)


def width(tex: str) -> float:
    """Roughly, in digits."""
    return _convert(tex)[1]


@lru_cache(maxsize=4096)
def _convert(tex: str) -> tuple[str, float]:
    return _group(_TOKEN.findall(tex)[::-1])


def _argument(tokens: list[str]) -> tuple[str, float]:
    token = tokens.pop() if tokens else ""
    if token == "{":
        return _group(tokens)
    return _group([token])


def _wrapped(text: str, pattern: str) -> str:
    """In brackets if `pattern` occurs outside those it has already."""
    text = text.strip()
    if re.search(pattern, re.sub(r"\([^()]*\)|⟨[^⟩]*⟩", "", text)):
        return f"({text})"
    return text


def _group(tokens: list[str]) -> tuple[str, float]:
    """Text and width up to the closing brace. `tokens` is a stack: the next one is the last."""
    text, size = "", 0.0
    while tokens and (token := tokens.pop()) != "}":
        if token == "{":
            piece, wide = _group(tokens)
        elif token in ("^", "_"):
            piece, wide = _script(token, tokens, text)
        elif token.startswith("\\"):
            piece, wide = _command(token[1:], tokens)
        elif token in "+-=<>":
            piece, wide = _operator(token, text)
        else:
            piece, wide = token, _character_width(token)
        text, size = text + piece, size + wide
    return text, size


def _command(word: str, tokens: list[str]) -> tuple[str, float]:
    if word in ("frac", "tfrac", "dfrac"):
        return _fraction(tokens)
    if word == "sqrt":
        return _root(tokens)
    if word == "usertext":
        code, _ = _argument(tokens)
        piece = "\\usertext{" + code + "}"
        if not code:
            return piece, 0
        return piece, len(with_user_text(piece, str)) * 1.1
    if word in ("mathrm", "mathit", "text"):
        return _argument(tokens)
    if word == "bar":
        piece, wide = _argument(tokens)
        return piece + "\u0304", wide
    if word in _WORDS:
        piece = _WORDS[word]
    elif tokens and tokens[-1] in ("(", "\\left", "^"):
        piece = word
    else:
        piece = word + " "
    return piece, _SIGN_WIDTHS.get(piece, len(piece) * 1.1)


def _factor_follows(tokens: list[str]) -> bool:
    """After a thin space stands a factor, unless it is a unit or the d of an integral."""
    if tokens[-1:] == [r"\,"]:
        return tokens[-2:-1] not in ([], [r"\mathrm"])
    return bool(tokens) and tokens[-1] not in _AFTER_A_FRACTION


def _fraction(tokens: list[str]) -> tuple[str, float]:
    (above, above_width), (under, under_width) = _argument(tokens), _argument(tokens)
    above = _wrapped(above, _ENDS_IN_A_FUNCTION)
    piece = _VULGAR.get((above, under))
    if piece is None:
        piece = f"{_wrapped(above, '[+−]')}/{under if _SINGLE.fullmatch(under) else f'({under})'}"
    if _factor_follows(tokens) and len(piece) > 1:
        piece = f"({piece})"
    return piece, max(above_width, under_width) + 0.6


def _root(tokens: list[str]) -> tuple[str, float]:
    sign = "√"
    if tokens[-1] == "[":
        sign = "∛"
        while tokens.pop() != "]":
            continue
    inner, wide = _argument(tokens)
    piece = sign + _wrapped(inner, "[+−/·]|[A-Za-z].")
    if not piece.endswith(")") and _factor_follows(tokens) and tokens[-1] not in _AFTER_A_ROOT:
        piece += "·"  # √2a would read as √(2a)
        if tokens[-1] == r"\,":
            tokens.pop()
    return piece, wide + 2


def _script(mark: str, tokens: list[str], before: str) -> tuple[str, float]:
    """A superscript or subscript: in small characters if Unicode has them, else after its `mark`."""
    inner, wide = _argument(tokens)
    small = _SMALL[mark]
    after_a_full_size_limit = mark == "^" and re.search(r"∫_(\([^∫]*\)|[^\s∫()]+) ?$", before)
    if not after_a_full_size_limit and all(character in small for character in inner):
        return "".join(small[character] for character in inner), 0.8 * wide
    compound = "[+−/ ]"
    if "∫" in before[-24:]:  # a limit such as 2a
        compound += r"|\d[^\W\d]"
    piece = mark + _wrapped(inner, compound)
    if after_a_full_size_limit or (tokens and tokens[-1][-1].isalpha() and tokens[-1] not in ("\\cdot", "\\right")):
        piece += " "
    return piece, 0.8 * wide


def _operator(token: str, before: str) -> tuple[str, float]:
    if token == "-" and (not before.strip() or before.rstrip()[-1] in "(=[⇒≤"):
        return "−", 1.6
    return f" {token.replace('-', '−')} ", 2.6


def _character_width(character: str) -> float:
    if character.isupper():
        return 1.55
    if character in ".,'":
        return 0.6
    if character in "()":
        return 0.8
    if character.isalpha():
        return 1.1
    return 1
