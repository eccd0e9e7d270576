"""Notation and page style. They change symbols and drawing, never the answer keys."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import sympy as sp

from stepsolver.algebra.generators import named


@dataclass(frozen=True)
class Notation:
    shear: str = "Q"
    moment: str = "M"
    normal: str = "N"
    deflection: str = "w"
    slope: str = "theta"
    load: str = "q"
    first_moment: str = "S"
    vertical_reaction: str = "V"
    horizontal_reaction: str = "H"
    section_axis: str = "x"  # the horizontal axis of a cross-section
    centroid: str = "C"
    prime: str = ""  # marks the axes through the centroid, where others are drawn too
    least_plain_power: int = -4  # of ten, in a number that is written out
    millionths: bool = False  # thousandths are written so too, as strains that are compared or added
    in_fractions: bool = False  # a symbol's coefficient stays a fraction, though no length is a symbol
    deflection_positive: str = "down"
    moment_side: str = "tension"  # or "compression": sagging drawn upward

    def about(self, axes: str) -> str:
        """The index of a second moment about "x", "y" or "xy", the axes through the centroid."""
        return "".join({"x": self.section_axis, "y": "y"}[axis] + self.prime for axis in axes)

    @property
    def up(self) -> int:
        """The factor from upward and counter-clockwise to this notation's deflection and slope."""
        return -1 if self.deflection_positive == "down" else 1


_UPWARD = Notation(deflection_positive="up", moment_side="compression", first_moment="Q")
NOTATIONS = {
    "european": Notation(),
    "american": replace(_UPWARD, shear="V", deflection="v", vertical_reaction="R"),
    "british": replace(_UPWARD, shear="F", deflection="y", first_moment="Aybar", vertical_reaction="R"),
    "aerospace": replace(_UPWARD, shear="S"),
}
_SPARE_LETTERS = {
    "shear": ("T", "Q_y", "F_s"),
    "moment": ("M_b", "M_z"),
    "normal": ("N_x", "F_n"),
    "deflection": ("v", "y", "eta"),
    "slope": ("varphi", "vartheta"),
    "load": ("p", "q_y"),
    "first_moment": ("S_x", "Q_x"),
}


@dataclass(frozen=True)
class Style:
    notation: Notation = field(default_factory=Notation)
    digits: int = 4
    decimal: str = "point"
    paper: str = "a4"
    detail: str = "asked"  # "full" prints all that is known; "brief" leaves the printed checks out
    integrals: str = "diagrams"  # how ∫M·M̄ is worked where both ways are open; or "antiderivatives"


_NOT_PLAIN = re.compile(r"[\W_]", re.ASCII)
_ESCAPE = re.compile(r"U([0-9A-F]{6})")


def as_subscript(text: str) -> str:
    """Any point name as part of a symbol's name; `from_subscript` gives it back."""
    if _ESCAPE.search(text):  # it looks escaped already, so no character may stay as it is
        return "".join(map(_escaped, text))
    return _NOT_PLAIN.sub(lambda match: _escaped(match[0]), text)


def _escaped(character: str) -> str:
    return f"U{ord(character):06X}"


def from_subscript(text: str) -> str:
    """The point name that `as_subscript` was given."""
    return _ESCAPE.sub(lambda match: chr(min(int(match[1], 16), 0x10FFFF)), text)


class Names:
    """Hands out the handout's symbols so that none looks like one of the user's."""

    def __init__(self, notation: Notation, users: Iterable[sp.Symbol]) -> None:
        self._taken = {symbol.name.replace("_", "") for symbol in users}
        letters = {role: getattr(notation, role) for role in _SPARE_LETTERS}
        for role, spares in _SPARE_LETTERS.items():
            if letters[role].replace("_", "") in self._taken:
                others = {*letters.values(), notation.vertical_reaction}
                free = (spare for spare in spares if spare.replace("_", "") not in self._taken and spare not in others)
                letters[role] = next(free, letters[role] + "__star")
        self.notation = replace(notation, **letters)

    def __call__(self, letter: str, *index: object, above: str = "") -> sp.Symbol:
        """`names("V", "B", above="L")` is V with subscript B and superscript L."""
        letter, _, raised = letter.partition("__")
        subscript = "".join(as_subscript(str(part)) for part in index)
        name = letter + subscript
        if subscript and "_" not in letter:
            name = f"{letter}_{subscript}"
        above = raised or above
        if not above and name.replace("_", "") in self._taken:
            above = "star"
        if above:
            name += f"__{above}"
        return named(name, real=True)
