"""Reading a unit such as `kNm`, `kip/ft` or `cm^4`."""

from __future__ import annotations

import re
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from stepsolver.model.units import FORCES, LENGTHS, STRESSES, Dimension, Units


class Unit(NamedTuple):
    size: Fraction  # in newtons and metres
    force: int = 0
    length: int = 0
    kind: str = ""  # "rotation", "angle", "celsius" or "fahrenheit"
    text: str = ""  # as it was typed

    def measures_like(self, other: Unit) -> bool:
        """Whether the two measure the same quantity, as feet and inches do."""
        return (self.force, self.length, self.kind) == (other.force, other.length, other.kind)


_UNITS = {name: Unit(size, force=1) for name, size in FORCES.items()}
_UNITS |= {name: Unit(size, length=1) for name, size in LENGTHS.items()}
_UNITS |= {name: Unit(size, 1, -2) for name, size in STRESSES.items()}
_UNITS |= {"klf": Unit(FORCES["kip"] / LENGTHS["ft"], 1, -1), "plf": Unit(FORCES["lb"] / LENGTHS["ft"], 1, -1)}
_UNITS |= {"rad": Unit(Fraction(1), kind="rotation"), "mrad": Unit(Fraction(1, 1000), kind="rotation")}
_UNITS |= {"deg": Unit(Fraction(1), kind="angle"), "%": Unit(Fraction(1, 100))}
_UNITS |= {"°C": Unit(Fraction(1), kind="celsius"), "°F": Unit(Fraction(1), kind="fahrenheit")}
_SPELLINGS = {
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "lb": "lbf lbs pound pounds",
    "kip": "kips",
    "m": "metre metres meter meters",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "in": "inch inches",
    "ft": "foot feet",
    "rad": "radian radians",
    "deg": "degree degrees °",
    "°C": "degC K",
    "°F": "degF",
}
_NAMES = {name: name for name in _UNITS} | {word: name for name, words in _SPELLINGS.items() for word in words.split()}
# Case matters only where it tells units or symbols apart: MN from mN, N from n.
_ANY_CASE = {word.lower(): name for word, name in _NAMES.items() if len(word) > 1 and word not in ("MN", "Pa")}
_PIECE = re.compile(r"\s*([*/.-]?)\s*([A-Za-z°%]+)(?:(?:\^|\*\*)?\(?(-?\d)\)?)?\s*")
_PAIRS = {
    glued: pair
    for force in (*FORCES, "lbf", "kips")
    for length in LENGTHS
    for glued, pair in ((force + length, (force, length)), (length + force, (length, force)))
    if glued.startswith(force) or length in ("ft", "in")
}
_PAIRS_ANY_CASE = {glued.lower(): pair for glued, pair in _PAIRS.items() if len(glued) > 2}


def unit_name(word: str) -> str | None:
    """The proper name of a single unit in any of its spellings."""
    return _NAMES.get(word) or _ANY_CASE.get(word.lower())


def is_unit_as_spelt(word: str) -> bool:
    """`kN` and `kNm` are; `Lb` is not, and may be a symbol."""
    return word in _NAMES or word in _PAIRS


def read_unit(text: str) -> Unit | None:
    """None if `text` is no unit."""
    typed = text.strip()
    text = re.sub(r"/\s*\((.*)\)\s*$", lambda match: "/" + re.sub(r"[\s*]+", "/", match[1].strip()), text)
    size, force, length, kind, place = Fraction(1), 0, 0, "", 0
    while place < len(text):
        piece = _PIECE.match(text, place)
        if piece is None or (place == 0 and piece[1] not in ("", "/")):
            return None
        word, place = piece[2], piece.end()
        words = _unit_words(word)
        if words is None:
            return None
        for word in words:
            unit = _UNITS[unit_name(word) or word]
            power = 1
            if word is words[-1]:  # in kNm^2, only the m is squared
                power = int(piece[3] or 1)
            if piece[1] == "/":
                power = -power
            size, force, length = size * unit.size**power, force + unit.force * power, length + unit.length * power
            if unit.kind and power < 0:
                kind = f"per {unit.kind}"
            elif unit.kind:
                kind = unit.kind
    if not text.strip():
        return None
    return Unit(size, force, length, kind, typed)


def _unit_words(word: str) -> tuple[str, ...] | None:
    """The units in a word: one in `kN`, two in `kNm`."""
    if unit_name(word):
        return (word,)
    return _PAIRS.get(word) or _PAIRS_ANY_CASE.get(word.lower())


def describe(dimension: Dimension | Unit) -> str:
    """What a value of this dimension is called in a message."""
    pure_numbers = {"rotation": "an angle", "angle": "an angle", "": "a plain number"}
    names = {
        (0, 0): pure_numbers.get(dimension.kind, "a temperature"),
        (1, 0): "a force",
        (0, 1): "a length",
        (1, 1): "a moment",
        (1, -1): "a force per length",
        (1, -2): "a stress",
        (1, 2): "a bending stiffness",
        (0, 2): "an area",
        (0, 3): "a length cubed",
        (0, 4): "a second moment of area",
    }
    return names.get((dimension.force, dimension.length), f"force^{dimension.force}·length^{dimension.length}")


def units_like(unit: Unit | None, own: Units) -> Units | None:
    """The units of force and length that make up a typed unit, such as cm for cm⁴. `own` are tried first."""
    if unit is None or unit.kind or (unit.force, unit.length) == (1, -2):
        return None  # a stress has names of its own
    for force, length in product((own.force, *FORCES), (own.length, *LENGTHS)):
        if FORCES[force] ** unit.force * LENGTHS[length] ** unit.length == unit.size:
            return Units(force, length)
    return None
