"""The names that a student may use: the answer keys, the handout's symbols, and what textbooks call things."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.marking.comparing import alike
from stepsolver.marking.items import Context, Item, Measure, always, squeezed, weakened
from stepsolver.marking.script.statements import Statement
from stepsolver.marking.script.words import Words
from stepsolver.model.geometry import Point
from stepsolver.model.keys import AnswerKind, Key, kind_of
from stepsolver.model.units import FORCE, Dimension
from stepsolver.reading.document import nearest
from stepsolver.reading.expression import PRODUCTS
from stepsolver.reading.values import Values
from stepsolver.steps.formula import Formula, Number, Term
from stepsolver.steps.journal import Answer
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.recorder import Recorder
from stepsolver.steps.solution import Derivation
from stepsolver.steps.sources import Datum
from stepsolver.steps.step import Equation, Step


def as_answered(key: Key, sign: int = 1) -> Measure:
    """Measures the answer under `key`, times `sign`."""
    return lambda derivation: derivation.answers[key].value * sign


_A_PLACE = re.compile(
    r"(?:(?i:at|just|immediately|left|right|of|to|the|point|from|between|and|before|after|span)\s+|[A-Z]{1,2}\b[\s-]*)+"
    r"(?:x\s*=\s*\S+(?: \w+)?)?"
)
_AGAIN = re.compile(r" \(\d+\)$")


class Catalogue:
    """`values` reads numbers with the problem's units and symbols."""

    words_for: ClassVar[Mapping[str, str]] = {}  # the word that each lone letter stands for in a phrase
    has_side_working = False  # such as unit states, whose values no catalogue can foresee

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
        for name, (value, dimension) in self.data.items():
            self.by_name.setdefault(name, []).append(
                Item(always(value), dimension, printed=True, role="datum", weak=True)
            )

    @cached_property
    def data(self) -> dict[str, tuple[Exact, Dimension | None]]:
        """What is given, by the letters that people use for it."""
        return dict(self._data())

    def _data(self) -> Iterator[tuple[str, tuple[Exact, Dimension | None]]]:
        for given in self.problem.givens:
            yield (
                squeezed(str(given.symbol).replace("*", "")),
                (given.value.subs(self.rec.given.values), given.dimension),
            )
        lines = (line for step in self.derivation.steps for line in step.equations)
        nodes = (node for line in lines for side in line.formulas for node in side.walk() if isinstance(node, Term))
        by_name: dict[str, set[Datum]] = {}
        for node in nodes:
            if isinstance(node.source, Datum):
                by_name.setdefault(squeezed(node.source.name), set()).add(node.source)
        for name, (datum, *others) in by_name.items():
            if not others:
                yield name, (datum.value.subs(self.rec.given.values), datum.dimension)

    @cached_property
    def symbols(self) -> dict[str, Exact]:
        """The letters that stand in a formula for themselves, or for the number that the file gives them."""
        found = {each.name: exact(each) for each in self.problem.assumptions.symbols}
        found |= {each.name: value for each, value in self.values.bound.items()}
        found |= {name: self.data[name][0] for name in ("E", "EI", "EA") if name in self.data and name not in found}
        for name in PRODUCTS:
            if name[0] in found and name[1] in found:
                found.setdefault(name, found[name[0]] * found[name[1]])
        joined = {name.replace("_", ""): value for name, value in found.items()}
        return {re.sub(r"(?<=[A-Za-z])(?=\d)", "_", name): value for name, value in joined.items()} | joined | found

    def is_datum(self, name: str) -> bool:
        return name in self.data and not self.data[name][0].symbols

    @cached_property
    def _given(self) -> list[tuple[Exact, Dimension | None]]:
        return [*self.data.values(), *self._helpers()]

    def is_given(self, number: Exact) -> bool:
        """Whether the number is exactly one of the data, and so not rounded."""
        return any(value.rational is not None and number in (value, -value) for value, _ in self._given)

    def _helpers(self) -> Iterator[tuple[Exact, Dimension | None]]:
        """Values on the way to the results, such as a resultant or an arm."""
        return iter(())

    @cached_property
    def helpers(self) -> list[tuple[Exact, Dimension | None]]:
        """All that a name of the student's own may stand for: data, values on the way, and those that are printed."""
        found = [*self._given, *((answer.value, answer.dimension) for answer in self.answers.values())]
        for step in self.derivation.steps:
            for line in step.all_equations:
                if line.formulas and not line.check:
                    found.append((self._value_of(line.result.subs(step.where), line, step), line.dimension))
        known = set(self.problem.assumptions.symbols)
        return list(dict.fromkeys(each for each in found if each[0] and each[0].symbols <= known))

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
        kind, sense = self._kind(key), None
        if kind and not key.position:
            sense = kind.sense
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
                word = "max"
                if answer.label.facts["word"] == "min":
                    word = "min"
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
                    item = Item(always(value), line.dimension, line.sense, printed=True)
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
        return {name.lower(): items for name, items in reversed(self.by_name.items()) if len(name) > 1}

    def of_key(self, *texts: str) -> list[Item]:
        """The answers under these keys, as people name them."""
        keys = (self.derivation.keys.get(text) for text in texts)
        return [replace(self.item_of(key), printed=True) for key in keys if key]

    def readings(self, name: str, context: Context) -> list[Item]:
        """Everything that the name of a statement may mean, in each convention that a student may hold."""
        name = _AGAIN.sub("", name)
        return self._in_each_convention(self._with_words(name, self.find(name, context), context), context)

    def _in_each_convention(self, items: Sequence[Item], context: Context) -> list[Item]:
        found = []
        for item in items:
            if item.printed:
                found += self.variants(item, context)
            else:
                found.append(item)
        return found

    def _with_words(self, name: str, items: list[Item], context: Context) -> list[Item]:
        """Words settle what a vague symbol means. Beside a clear one they can only add a kinder reading."""
        statement, vague = context.statement, not items or any(item.weak for item in items)
        if not (vague or statement.lead.strip()) or not _may_be_words(name, statement):
            return items
        described = self._described_here(name, context)
        if not vague:
            return [*items, *self._by_the_lead(items[0].dimension, context)]
        if all(item.weak for item in described):
            return [*items, *described]
        at_a_level = bool(re.search(r"\(\d", name))  # such as τ(100), which the handout prints
        found = [*described, *(item for item in items if (at_a_level or not item.weak) and not item.is_function)]
        if not any(item.is_function for item in described):
            found += [replace(item, role="if it varies") for item in items if item.is_function]
        return found

    def _by_the_lead(self, dimension: Dimension | None, context: Context) -> list[Item]:
        """The values of this dimension that the words ahead of a clear symbol describe, as unlikely readings."""
        lead = context.statement.lead
        words = Words(lead.rpartition(":")[0].rpartition(":")[2] or lead, self.words_for)
        return [
            replace(item, unlikely=True)
            for item in self.described(words, words, context)
            if item.dimension == dimension and dimension != FORCE and not (item.weak or item.is_function or item.place)
        ]

    def _described_here(self, name: str, context: Context) -> list[Item]:
        """By the name's own words, then with those round it, and last with its heading."""
        statement, found = context.statement, list[Item]()
        core = Words(name, self.words_for)
        near = f"{name} {statement.trail} {statement.lead}"
        only_a_place = bool(_A_PLACE.fullmatch(name))  # as in a list under the heading "Shear"
        heading = statement.heading.fresh_words
        if only_a_place:
            heading = statement.heading.words
        for text in (near, f"{near} {heading}"):
            words = Words(text, self.words_for)
            found = self.described(core, words, context)
            if not found and (len(core.tokens) < 3 or only_a_place):
                found = self.described(words, words, context)
                if core.tokens and not statement.in_words and not self.takes_its_meaning(name):
                    found = weakened(found)
            if any(not item.weak for item in found):
                break
        return found

    def takes_its_meaning(self, name: str) -> bool:
        """Whether a letter means what the words beside it say, as in "centroid: y = 42.5"."""
        return False

    def described(self, core: Words, words: Words, context: Context) -> list[Item]:
        """What a phrase names. `core` says which quantity it is, and `words` say where and which."""
        return []

    def variants(self, item: Item, context: Context) -> list[Item]:
        """The item in each convention that a student may hold."""
        return [item]

    def find(self, name: str, context: Context) -> list[Item]:
        """Every reading of a symbol, in whatever letter case; none if it is not known."""
        items: list[Item] = []
        for spelling in dict.fromkeys([name, *self._spellings(name)]):
            items = items or self._readings(spelling, context)
        items = items or self._by_lower.get(squeezed(name).lower(), [])
        if context.statement.stretch and items:
            return items
        values = {item.measure(self.derivation).subs(self.rec.given.values) for item in items}
        printed = self._printed.get(squeezed(name), [])
        others = [item for item in printed if item.measure(self.derivation) not in values]
        return [*items, *(replace(item, unlikely=bool(items), weak=not items or items[0].weak) for item in others)]

    def _spellings(self, name: str) -> list[str]:
        return []

    def _readings(self, name: str, context: Context) -> list[Item]:
        return self.by_name.get(squeezed(name), [])

    def in_a_formula(self, name: str, context: Context) -> list[Item]:
        """The numbers that a name may stand for among others."""
        plain = Statement(context.statement.line, name, name, ())
        context = replace(context, statement=plain)
        items = [item for item in self.find(name, context) if not item.is_function and not item.unlikely]
        found = self._in_each_convention([item for item in items if not item.weak or item.role == "datum"], context)
        return found or self._unknowns.get(squeezed(name), [])

    @cached_property
    def _unknowns(self) -> dict[str, list[Item]]:
        """Those of the handout's method, such as the joint rotations, in which it writes other values."""
        found = (
            (symbol, step.where[symbol].subs(self.rec.given.values))
            for step in self.derivation.steps
            for line in step.equations
            if _name_of(line) and not line.check
            for symbol in line.result.symbols & step.where.keys()
        )
        return {squeezed(symbol.name): [Item(always(value), None)] for symbol, value in found}

    def is_at_its_place(self, item: Item, context: Context) -> bool:
        """Whether an extreme is where the statement says, if it says so."""
        return True

    def integrates(self, name: str) -> bool:
        """Whether a function of this name comes with constants of integration."""
        return False

    def own_constant(self, value: Exact, function: Item) -> list[Item]:
        """The readings of a constant of integration that should have this value in the student's own function."""
        return [Item(always(value), None, printed=True)]

    def is_named(self, key: Key, items: Sequence[Item]) -> bool:
        """Whether one of the items is that very answer, by its symbol or by its place."""
        asked = self.item_of(key)
        if asked.symbol is not None:
            return any(item.symbol == asked.symbol for item in items)
        return asked.place is not None and any(item.place == asked.place for item in items)

    def is_among(self, key: Key, items: Sequence[Item]) -> bool:
        """Whether one of the items answers the key. A zero goes without saying."""
        asked = self.item_of(key)
        right, given = asked.measure(self.derivation), self.rec.given
        return not right or any(
            (item.symbol is not None and item.symbol == asked.symbol)
            or (
                not (item.symbol is not None and asked.symbol is not None and key.places)
                and item.is_function == asked.is_function
                and alike(given, item.to_handout(item.measure(self.derivation)), right)
            )
            for item in items
        )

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


def _may_be_words(name: str, statement: Statement) -> bool:
    """Whether it is a name at all, and no formula."""
    return statement.in_words or bool(re.fullmatch(r"\|?[^\W\d]\w*\|?(?: ?\(\w*\))?[+-]?", name))
