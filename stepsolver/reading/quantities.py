"""Units inside arithmetic: `12 ft + 6 in`, `200 GPa * 8000 cm^4`.

Each unit is put in as its size times powers of two marks, one for force and one for length. What the marks come to in
each term shows whether like was added to like.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.model.greek import GREEK
from stepsolver.model.units import Dimension
from stepsolver.reading import expression
from stepsolver.reading.units import Unit, is_unit_as_spelt, read_unit

_FORCE, _LENGTH = sp.Dummy("force", positive=True), sp.Dummy("length", positive=True)
_WORD = r"(?:[A-Za-z]+|°[CF]?|%)(?:(?:\^|\*\*)(?:-?\d|\(-?\d\))|(?<=[a-z])[2-4])?(?![\w.(])"
_FIRST_WORD = re.compile(rf"(?<![A-Za-z_°])(?<![A-Za-z_]\d){_WORD}")
_NEXT_WORD = re.compile(rf"(?:\s*[*/]\s*|[-. ]){_WORD}")
_NUMBER_BEFORE = re.compile(
    r"(?:(?<![\w.)^/*])\d+/)?(?<![\w.^])(?<!\*\*)(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?\s*$"
)
_FUNCTION = re.compile(r"(sin|cos|tan)\b")


class Mention(NamedTuple):
    """A unit at `start:end` of a text. One that is not `sure` could also be symbols, as in `2m` or `3Pa`."""

    start: int
    end: int
    unit: Unit
    sure: bool


def mentions(text: str, known: Collection[str]) -> Iterator[Mention]:
    """The units in a text, from left to right. `known` are the problem's symbols."""
    place = 0
    while first := _FIRST_WORD.search(text, place):
        place, unit = first.end(), read_unit(first[0])
        if unit is None:
            continue
        sure = _is_sure(first[0], text[: first.start()], known)
        if sure is None or (unit.kind == "angle" and _FUNCTION.search(text)):
            continue
        while (more := _NEXT_WORD.match(text, place)) and _letters(more[0]) not in set(known) - {"m"}:
            if (longer := read_unit(text[first.start() : more.end()])) is None:
                break
            place, unit = more.end(), longer
        yield Mention(first.start(), place, unit, sure)


def _letters(word: str) -> str:
    return re.sub(r"[^A-Za-z]", "", word)


def _is_sure(word: str, before: str, known: Collection[str]) -> bool | None:
    """None where the word is no unit at all."""
    name = _letters(word)
    counted = bool(re.search(r"[\d.)]\s*$", before)) and not re.search(r"[A-Za-z_]\d+\s*$", before)
    if not name or word.startswith("°"):
        return True if counted else None
    if name in known:
        return None
    letters = [letter in known for letter in name]
    product = len(name) == 2 and (all(letters) or (any(letters) and name == "Pa"))
    if counted and before.endswith(" "):
        return not product
    if len(name) > 1 and is_unit_as_spelt(name) and not product and name not in GREEK:
        # With no number before them, `dm`, `lb` and `Pa` are more often symbols.
        if not counted and re.fullmatch("[a-z]{2}|Pa", name):
            return None
        return True
    if counted:
        return False
    return None


def chosen(text: str, found: list[Mention], variables: Collection[sp.Symbol]) -> list[Mention]:
    """The `2m` in `2m + 30cm` is a length, and that in `2m*g` is not."""
    if has_symbols(marked(text, found)[0], variables):
        return [mention for mention in found if mention.sure]
    return found


def without_units(text: str) -> str:
    """The text with a space in place of each unit."""
    for mention in reversed(chosen(text, list(mentions(text, ())), ())):
        text = f"{text[: mention.start]} {text[mention.end :]}"
    return text


def marked(text: str, found: list[Mention]) -> tuple[str, dict[str, Unit]]:
    """The text with a name for each unit. A number and its unit are bracketed, so that 6 kN / 2 m is 3 kN/m."""
    units, written, place = {}, "", 0
    for number, mention in enumerate(found):
        name, before = f"unit_{number}", text[place : mention.start]
        units[name], place = mention.unit, mention.end
        if count := _NUMBER_BEFORE.search(before):
            # Feet and inches stand side by side.
            between, quantity = before[: count.start()], f"{count[0]}*{name})"
            if number > 0 and not between.strip() and mention.unit.measures_like(found[number - 1].unit):
                written = f"{written[:-1]}+{quantity}"
            else:
                written = f"{written}{between}({quantity}"
        else:
            written += f"{before} {name} "
    return written + text[place:], units


def mark(unit: Unit) -> Exact:
    """The unit's dimension, as powers of the two marks."""
    return exact(_FORCE) ** unit.force * exact(_LENGTH) ** unit.length


def unmarked(value: Exact) -> Exact:
    """The value with its marks of dimension taken out."""
    return value.subs({_FORCE: ONE, _LENGTH: ONE})


def dimensions_in(value: Exact, variables: Collection[sp.Symbol]) -> list[Dimension]:
    """Of the terms that have a unit and no symbol of unknown dimension. `variables` are lengths."""
    if value.below:
        return []
    found = []
    for _, powers in value.above.terms():
        others = {generator: power for generator, power in powers.items() if generator not in (_FORCE, _LENGTH)}
        measured = all(generator in variables or not generator.free_symbols for generator in others)
        if measured and len(others) < len(powers):
            along = sum(power for generator, power in others.items() if generator in variables)
            found.append(Dimension(powers.get(_FORCE, 0), powers.get(_LENGTH, 0) + along))
    return found


def has_symbols(text: str, variables: Collection[sp.Symbol]) -> bool:
    """Whether the text names anything but units, functions, π and the `variables`."""
    names = {"pi", *expression.FUNCTIONS, *(variable.name for variable in variables)}
    return any(word not in names and not word.startswith("unit_") for word in expression.words_in(text))
