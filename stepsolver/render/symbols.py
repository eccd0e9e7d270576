"""Symbols, point names and units in LaTeX."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from stepsolver.model.greek import GREEK
from stepsolver.model.style import as_subscript, from_subscript

_LETTER = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
_USER_TEXT = re.compile(r"\\usertext\{([A-Za-z0-9]*)\}")


def point_tex(name: str) -> str:
    """Anything but a plain name is carried in code, for each format to escape in its own way."""
    if match := re.fullmatch(r"([A-Za-z])(\d*)('{0,3})", name):
        letter, number, primes = match.groups()
        if number:
            return f"{letter}_{{{number}}}{primes}"
        return name
    if re.fullmatch(r"[0-9]+", name):
        return name
    return _user_text(name)


def _user_text(name: str) -> str:
    return rf"\usertext{{{as_subscript(name)}}}"


def with_user_text(tex: str, escape: Callable[[str], str]) -> str:
    """Each name that was carried in code, decoded and passed through `escape`."""
    return _USER_TEXT.sub(lambda match: escape(from_subscript(match[1])), tex)


def _letters(word: str) -> str:
    if re.search(r"[^\w']", word):
        return _user_text(word)
    if word.endswith("bar") and word[:-3]:
        return _letters(word[:-4]) + rf"\bar{{{word[-4]}}}"
    if word.startswith("Delta") and word != "Delta":
        return r"\Delta " + _letters(word[5:])
    if word in GREEK:
        return "\\" + word + " "
    if len(word) < 3:
        return word
    return rf"\mathit{{{word}}}"


def _index(text: str) -> str:
    plain = from_subscript(text)
    if text in GREEK:
        return _letters(text)
    if re.fullmatch(r"[a-z]{2,}", plain) and not re.fullmatch("[xyz]+|ij", plain):
        return rf"\mathrm{{{plain}}}"
    if match := re.fullmatch(r"([A-Za-z0-9]{1,2}),([a-z]{3,})|([a-z]{2,}),([A-Za-z0-9]{1,2})", plain):
        return rf"{match[1]},\mathrm{{{match[2]}}}" if match[1] else rf"\mathrm{{{match[3]}}},{match[4]}"
    if re.fullmatch(r"(?:[A-Za-z0-9]'{0,2},?)+", plain):
        return plain
    return _user_text(plain)


def _superscript(mark: str) -> str:
    if mark == "star":
        return "*"
    if mark.isdigit():
        return f"({mark})"
    return rf"\mathrm{{{mark}}}" if mark.isalnum() else _user_text(mark)


@lru_cache(maxsize=4096)
def symbol_tex(name: str) -> str:
    """`V_A`, `q0`, `sigma_max`; after `__` stands a superscript, `star`, or `bar`."""
    name, _, above = name.partition("__")
    base, _, index = name.partition("_")
    if not index and (numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", base)):
        base, index = numbered[1], numbered[2]
    elif not index and base not in GREEK and re.fullmatch(r"[a-zIAJ][a-z]", base):
        base, index = base[0], base[1]
    text = _letters(base).rstrip()
    if above == "bar":
        text = rf"\bar{{{text}}}"
    if index:
        text += f"_{{{_index(index).rstrip()}}}"
    if above not in ("", "bar"):
        return f"{text}^{{{_superscript(above)}}}"
    if text[-1].isalpha() and text[0] == "\\":
        return text + " "  # or the next letter would run into the command
    return text


def measure_tex(number: str, unit: str) -> str:
    """A number with its unit. A degree sign cannot stand on a power of ten."""
    if unit.startswith("°") and "^" in number:
        number = f"({number})"
    return number + unit_tex(unit)


def unit_tex(unit: str) -> str:
    """With the space before it."""
    if not unit:
        return ""
    if unit == "°":
        return r"^{\circ}"
    if unit.startswith("°"):
        return rf"^{{\circ}}\mathrm{{{unit[1:]}}}"
    body = re.sub(r"\^(\d+)", r"^{\1}", unit).replace("·", r"{\cdot}")
    if body.startswith("µ"):
        return rf"\,\mu \mathrm{{{body[1:]}}}"
    return rf"\,\mathrm{{{body}}}"
