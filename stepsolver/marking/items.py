"""What a name in a student's answers refers to."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact
from stepsolver.model.geometry import Interval
from stepsolver.model.style import from_subscript
from stepsolver.model.units import Dimension
from stepsolver.reading.expression import normalised, spelt_out
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation

Measure = Callable[[Derivation], Exact]


@dataclass(frozen=True)
class Place:
    """Where on a structure: at `distance` along the interval, or all along it if that is None."""

    quantity: str  # N, Q, M, or w and theta in the notation's sign
    interval: Interval
    distance: Exact | None = None
    extreme: int = 0  # 1 for a maximum, -1 for a minimum
    wants_x: bool = False  # the place of the extreme, not its value

    @property
    def is_extreme_value(self) -> bool:
        return bool(self.extreme) and not self.wants_x


@dataclass(frozen=True)
class Item:
    """One reading of a name. Times `factor`, its value is that of the handout's `symbol`, or that at its `place`."""

    measure: Measure
    dimension: Dimension | None
    sense: str | None = None
    symbol: sp.Symbol | None = None
    place: Place | None = None
    factor: Exact = ONE
    printed: bool = False  # named as in the handout, so a bare number may be in the handout's unit
    remark: Phrase | None = None
    backwards: Interval | None = None  # it is a function of the distance from this interval's end
    unknowns: Mapping[str, Exact] = field(default_factory=dict, compare=False)  # that the handout writes it in


def squeezed(name: str) -> str:
    """V_A, V_{A}, VA and V A are one name."""
    name = re.sub("\u0304([^(]*)", r"\1bar", unicodedata.normalize("NFD", name))  # V̄_A
    name = re.sub(r"⁽(.+)⁾|\^\{?\((\d+)\)\}?$", lambda match: unicodedata.normalize("NFKC", match[1] or match[2]), name)
    name = spelt_out(normalised(name)).replace("__bar", "bar").replace("__star", "*")
    name = re.sub("var(?=phi|epsilon|theta)", "", name)
    return re.sub(r"[\s_{}\\,$^]", "", from_subscript(name))
