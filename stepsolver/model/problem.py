"""A problem: its model, what is asked, and how to present it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import sympy as sp

from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact
from stepsolver.declarations import Method, Subject
from stepsolver.model.keys import Key
from stepsolver.model.style import Names, Style
from stepsolver.model.units import Dimension, Units


@dataclass(frozen=True)
class Allowable:
    """Allowable stresses; `unknown` is a symbol to be found from them."""

    tension: Exact | None = None
    compression: Exact | None = None
    shear: Exact | None = None
    unknown: sp.Symbol | None = None
    others: Mapping[str, Exact] = field(default_factory=dict, hash=False)  # those of only some subjects, such as twist


@dataclass(frozen=True)
class DeflectionLimit:
    """Either a length, or the span over `ratio`."""

    length: Exact | None = None
    ratio: Exact | None = None


@dataclass(frozen=True)
class Given:
    """A datum that the statement lists: in `units` if it was typed in others than the problem's."""

    symbol: Exact
    value: Exact
    dimension: Dimension | None
    units: Units | None = None


@dataclass(frozen=True, eq=False)
class Problem:
    subject: Subject
    model: Any  # the subject's own
    assumptions: Assumptions
    name: str = "problem"
    title: str = ""
    statement: str = ""
    worded: bool = False  # a sheet says what is to be found, so the statement does not
    units: Units = field(default_factory=Units)
    style: Style = field(default_factory=Style)
    find: tuple[Key, ...] = ()
    asked: tuple[Key, ...] = ()  # those of `find` that are not there for `expect` alone
    aliases: Mapping[str, Key] = field(default_factory=dict)  # a key as the user wrote it, to the key it stands for
    methods: tuple[Method, ...] = ()
    redundants: tuple[Key, ...] = ()
    limit: DeflectionLimit | None = None
    allowable: Allowable | None = None
    givens: tuple[Given, ...] = ()
    conditions: tuple[Exact, ...] = ()  # values that are taken to be positive, as the statement must say
    lengths: frozenset[sp.Symbol] = frozenset()  # the symbols that stand for lengths
    dimensions: Mapping[sp.Symbol, Dimension] = field(default_factory=dict)
    typed: Mapping[tuple[Exact, int, int], Units] = field(default_factory=dict)  # the units of data that had one
    symbolic: bool = False  # the loads or the geometry hold symbols
    warnings: tuple[str, ...] = ()
    file: str | None = None
    places: Mapping[str, str] = field(default_factory=dict)  # where each key first stands, at any depth
    lines: Mapping[str, int] = field(default_factory=dict)  # where the file's keys stand

    @cached_property
    def names(self) -> Names:
        """The source of the handout's own symbols."""
        return Names(self.style.notation, self.assumptions.symbols)
