"""What one student has defined so far."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from stepsolver.algebra.exact import Exact
from stepsolver.marking.items import Item, squeezed
from stepsolver.model.units import Units


@dataclass(eq=False)
class OwnValue:
    """`typed` is the number as it stands, and `converted` is in the problem's units.

    `instead` is what should have been typed: one value if it is wrong, or those it may have been meant for if it
    is `unproved`.
    """

    name: str
    typed: Exact
    converted: Exact
    instead: Sequence[Exact] = ()
    unproved: bool = False
    worded: bool = False  # given with a direction word, so that it may be used with either sign

    def value(self, converted: bool) -> Exact:
        """In the problem's units, or as typed."""
        return self.converted if converted else self.typed


@dataclass
class Ledger:
    """`systems` are the units that the student has written, after the problem's own."""

    systems: list[Units]
    values: list[OwnValue] = field(default_factory=list)
    constants: dict[str, list[Item]] = field(default_factory=dict)  # of integration, in the student's own functions
    origins: list[Hashable] = field(default_factory=list)
    curves: list[tuple[str, Exact]] = field(default_factory=list)  # functions and equations in x that are not right
    _by_name: dict[str, OwnValue] = field(default_factory=dict)

    def define(self, value: OwnValue, *names: str) -> None:
        self.values.append(value)
        self._by_name |= dict.fromkeys(map(squeezed, filter(None, names)), value)

    def forget(self, name: str) -> None:
        self._by_name.pop(squeezed(name), None)

    def get(self, name: str) -> OwnValue | None:
        """In any letter case, unless it is one letter."""
        name = squeezed(name)
        alike = (value for known, value in self._by_name.items() if len(name) > 1 and known.lower() == name.lower())
        return self._by_name.get(name) or next(alike, None)
