"""The names that a student may use: the answer keys, the handout's symbols, and what textbooks call things."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cached_property

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.marking.items import Item, Measure, squeezed
from stepsolver.model.geometry import Point
from stepsolver.model.keys import AnswerKind, Key, kind_of
from stepsolver.reading.document import nearest
from stepsolver.reading.values import Values
from stepsolver.steps.formula import Formula, Number
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Equation, Step


def as_answered(key: Key, sign: int = 1) -> Measure:
    """Measures the answer under `key`, times `sign`."""
    return lambda derivation: derivation.answers[key].value * sign


class Catalogue:
    """`values` reads numbers with the problem's units and symbols."""

    def __init__(self, derivation: Derivation, values: Values) -> None:
        self.derivation, self.problem, self.values = derivation, derivation.problem, values
        self.rec, self.answers = Recorder(self.problem), dict(derivation.answers)
        self.shown: list[str] = []  # the names to suggest
        self.by_name: dict[str, list[Item]] = {}
        self._enter_keys()
        self._enter_labels()
        self._enter_symbols()
        self._enter_own_names()
        self._enter_usual_names()

    def _enter(self, name: str, items: list[Item], suggest: bool = True) -> None:
        """The first meaning of a name stands."""
        if squeezed(name) not in self.by_name:
            self.by_name[squeezed(name)] = items
            if suggest and "__" not in name:
                self.shown.append(name)

    def item_of(self, key: Key) -> Item:
        return self.by_name[squeezed(str(key))][0]

    def _kind(self, key: Key) -> AnswerKind | None:
        return kind_of(key, self.problem.subject.answers.load())

    def _enter_keys(self) -> None:
        for key, answer in self.answers.items():
            self._enter(str(key), [self._item(key, answer)])
        for typed, key in self.problem.aliases.items():
            self._enter(typed, [self.item_of(key)])

    def _item(self, key: Key, answer: Answer) -> Item:
        kind = self._kind(key)
        sense = kind.sense if kind and not key.position else None
        return Item(as_answered(key), answer.dimension, sense, answer.symbol, factor=exact(answer.sign))

    def _enter_labels(self) -> None:
        """As in the box of answers, with the handout's signs."""
        for key, answer in self.answers.items():
            item = self.item_of(key)
            measure, factor = as_answered(key, answer.sign), item.factor * answer.sign
            shown = replace(item, measure=measure, sense=answer.sense, factor=factor, printed=True)
            if answer.symbol is not None:
                self._enter(answer.symbol.name, [shown])
            elif isinstance(answer.label, Phrase) and answer.label.key == "label.extreme":
                word = "min" if answer.label.facts["word"] == "min" else "max"
                self._enter(f"{answer.label.facts['name']}{word}", [shown])
            if key.places:
                self._enter_textbook_names(key)

    def _textbook_names(self, key: Key) -> list[str]:
        if key.quantity.endswith(".required"):
            return [key.quantity.removesuffix(".required") + tail for tail in ("max", "min", "req", "all")]
        kind = self._kind(key)
        if not kind or key.extreme:
            return []
        return kind.names.format(*key.places * kind.names.count("{}")).split()

    def _enter_textbook_names(self, key: Key) -> None:
        for name in self._textbook_names(key):
            self._enter(name, [replace(self.item_of(key), printed=True)], suggest=False)

    def _enter_symbols(self) -> None:
        """Whatever else the handout names, such as a constant of integration or a hinge force."""
        for step in self.derivation.steps:
            for line in step.equations:
                symbol, first = line.defines, line.written[0]
                if symbol is None and isinstance(first, Number) and line.formulas[1:]:
                    symbol = first.symbol
                if symbol is None or symbol not in step.where or symbol in self.problem.assumptions.symbols:
                    continue
                value = self._value_of(step.where[symbol], line, step)
                self._enter_symbol(symbol, Item(always(value), line.dimension, line.sense, symbol, printed=True))

    def _enter_symbol(self, symbol: sp.Symbol, item: Item) -> None:
        self._enter(symbol.name, [item])

    def _enter_own_names(self) -> None:
        """For a subject to fill in."""

    def _enter_usual_names(self) -> None:
        """What textbooks call things, where the handout has not taken the name."""
        for key in sorted(self.answers, key=str):
            if not key.places:
                self._enter_textbook_names(key)

    @cached_property
    def _printed(self) -> dict[str, list[Item]]:
        """Each value that the handout prints after a name. One name may have several, such as x_c."""
        found: dict[str, list[Item]] = {}
        for step in self.derivation.steps:
            for line in step.equations:
                name = _name_of(line)
                if name is None or line.check:
                    continue
                value = self._value_of(line.result.subs(step.where), line, step)
                if value.symbols <= set(self.problem.assumptions.symbols):
                    others = line.result.symbols & step.where.keys()
                    unknowns = {squeezed(each.name): step.where[each].subs(self.rec.given.values) for each in others}
                    item = Item(always(value), line.dimension, line.sense, printed=True, unknowns=unknowns)
                    found.setdefault(squeezed(name), []).append(item)
        return found

    def _value_of(self, value: Exact, line: Equation, step: Step) -> Exact:
        """In the problem's units, with its `values` put in."""
        value = value.subs(self.rec.given.values)
        if (units := line.units or step.units) and line.dimension:
            return value * units.factor_to(self.problem.units, line.dimension)
        return value

    @cached_property
    def _by_lower(self) -> dict[str, list[Item]]:
        return {name.lower(): items for name, items in reversed(self.by_name.items())}

    def find(self, name: str, stretch: str = "") -> list[Item]:
        """Every reading of the name; none if it is not known."""
        name = re.sub(r" \(\d+\)$", "", name)
        items = self._readings(name, stretch) or self._by_lower.get(squeezed(name).lower(), [])
        if stretch and items:
            return items
        values = {item.measure(self.derivation).subs(self.rec.given.values) for item in items}
        printed = self._printed.get(squeezed(name), [])
        return [*items, *(item for item in printed if item.unknowns or item.measure(self.derivation) not in values)]

    def _readings(self, name: str, stretch: str) -> list[Item]:
        return self.by_name.get(squeezed(name), [])

    def _patterns(self) -> list[str]:
        """Names to suggest that are in no list, such as M(x)."""
        return []

    def suggestions(self, name: str) -> list[str]:
        """The known names nearest to an unknown one, or else those of the main answers."""
        patterns = self._patterns()
        return nearest(name, [*self.shown, *patterns], 3) or [*map(str, self.derivation.headline[:4]), *patterns]


def _name_of(line: Equation) -> str | None:
    """What a line calls its result: M_B, F_Cx, M(x₂,₀) or τ(290)."""
    first = line.written[0]
    if len(line.written) < 2 or not isinstance(line.written[-1], Formula):
        return None
    if isinstance(line.name, sp.Symbol):
        return str(line.name.name)
    if not isinstance(first, Phrase):
        return None
    facts = first.facts
    match first.key:
        case "label.function":
            primes = "'" * facts["primes"]
            return f"{facts['name']}{primes}({_as_typed(facts['argument'].value)})"
        case "label.on_run" if isinstance(facts["point"], Point):
            return f"{facts['name']}({facts['point'].name})"
        case "label.component":
            return f"F_{facts['point'].name}{facts['axis']}"
        case "label.place_of" if isinstance(facts["name"], sp.Symbol):
            return f"{facts['x']}_{facts['name']}"
        case "limit.allowed":
            return f"{facts['name']}_lim"
        case "vessel.radius":
            return "r"
    return None


def _as_typed(place: Exact) -> str:
    if place.symbols:
        return str(place.sympy())
    return f"{float(place):.4g}"


def always(value: Exact) -> Measure:
    return lambda _: value
