"""What a name in a student's answers refers to."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import ONE, ZERO, Exact
from stepsolver.marking.conventions import Choice
from stepsolver.marking.script.qualifiers import OPPOSITE
from stepsolver.marking.script.statements import Statement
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
    """One reading of a name. Times `factor`, plus `offset`, its value is that of the handout's `symbol` or `place`."""

    measure: Measure
    dimension: Dimension | None
    sense: str | None = None
    symbol: sp.Symbol | None = None
    place: Place | None = None
    factor: Exact = ONE
    offset: Exact = ZERO
    printed: bool = False  # named as people name it. An answer key has one sign and one unit
    remark: Phrase | None = None
    backwards: Interval | None = None  # it is a function of the distance from this interval's end
    assumes: tuple[Choice, ...] = ()
    role: Hashable = ""  # such as "datum", or what its subject knows it by
    weak: bool = False  # the name may as well be a helper value of the student's own
    unlikely: bool = False  # a reading that may only make a value right
    size: bool = False  # a value without its sign

    @property
    def is_function(self) -> bool:
        return self.backwards is not None or (self.place is not None and self.place.distance is None)

    def to_handout(self, value: Exact) -> Exact:
        """This reading's value in the handout's sign, scale and origin."""
        return value * self.factor + self.offset

    def from_handout(self, value: Exact) -> Exact:
        return (value - self.offset) / self.factor

    def scaled(self, scale: Exact, dimension: Dimension | None) -> Item:
        """Such as EI·w."""
        measure = self.measure
        return replace(
            self, measure=lambda solved: measure(solved) * scale, factor=self.factor / scale, dimension=dimension
        )

    def assuming(self, *choices: Choice) -> Item:
        return replace(self, assumes=(*self.assumes, *choices))

    def turned(self, *choices: Choice) -> Item:
        """Positive the other way."""
        return replace(self.scaled(-ONE, self.dimension), sense=OPPOSITE.get(self.sense or "")).assuming(*choices)

    def either_way(self, choice: Choice) -> list[Item]:
        """As it is, and turned by the student's choice."""
        return [self.assuming(Choice(choice.topic, by_word=choice.by_word)), self.turned(choice)]


@dataclass(frozen=True)
class Context:
    """Where in a script a name stands. `origins` are those that the student's functions have used so far."""

    statement: Statement
    script: str = ""
    form: bool = False
    origins: Sequence[Hashable] = ()
    repeated: bool = False  # the same name has been given under this heading, which may then be out of date


def always(value: Exact) -> Measure:
    """Measures the same value in every derivation."""
    return lambda _: value


def weakened(items: Sequence[Item]) -> list[Item]:
    """The same readings, of a name that may as well be a helper value."""
    return [replace(item, weak=True) for item in items]


def squeezed(name: str) -> str:
    """V_A, V_{A}, VA and V A are one name."""
    name = re.sub("\u0304([^(]*)", r"\1bar", unicodedata.normalize("NFD", name))  # V̄_A
    name = re.sub(r"⁽(.+)⁾|\^\{?\((\d+)\)\}?$", lambda match: unicodedata.normalize("NFKC", match[1] or match[2]), name)
    name = spelt_out(normalised(name)).replace("__bar", "bar").replace("__star", "*")
    name = re.sub("var(?=phi|epsilon|theta)", "", name)
    return re.sub(r"[\s_{}\\,$^]", "", from_subscript(name))
