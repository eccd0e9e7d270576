"""Reading values in the setting of one problem: its units, its symbols and what is assumed about them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction

import sympy as sp

from stepsolver import limits
from stepsolver.algebra.assumptions import Assumptions
from stepsolver.algebra.exact import Exact, exact, fraction
from stepsolver.errors import ProblemError
from stepsolver.model.geometry import S, X
from stepsolver.model.greek import GREEK
from stepsolver.model.units import (
    ANGLE,
    FORCE,
    FORCES,
    LENGTH,
    LENGTHS,
    LINE_LOAD,
    NUMBER,
    ROTATION,
    STRESS,
    Dimension,
    Units,
)
from stepsolver.reading import expression, quantities
from stepsolver.reading.document import Node
from stepsolver.reading.expression import PRODUCTS, symbol, value_of_name
from stepsolver.reading.units import Unit, describe, is_unit_as_spelt, read_unit, units_like

_COMPARISON = re.compile(r"(<=|>=|!=|==|<|>|=)")
_UNIT_START = re.compile(r"(?<=[\d.)])(?=[A-Za-z°%/])|(?<=\S)(?=\s+[A-Za-z°%/])")
_LOOKS_LIKE_A_UNIT = re.compile(r"[\d.]\s+(?:[kKMG][NnP]\w*|tons?|tonnes?|kg|km|yd|yards?)\b")

_NO_VALUE = re.compile(r"[-+.#]?(nan|inf|infinity|n/a|null|none|true|false|todo|tbd)", re.IGNORECASE)
# `5 t` or `2 k/ft`, which may mean tonnes, kips or a symbol.
_SHORT_FORMS: dict[Dimension | None, str] = {FORCE: r"\d +[tk]$", LINE_LOAD: r"\d *[tk]/(m|ft)$"}


class Values:
    """Turns text into exact values in the problem's units, and gathers its symbols and assumptions."""

    def __init__(self, units: Units, known: Collection[str] = ()) -> None:
        self.units = units
        self.known = set(known)  # symbols that stand by themselves somewhere in the file
        self.degrees: set[str] = set()  # symbols that count in degrees if they are angles
        self.bound: dict[sp.Symbol, Exact] = {}  # put in as they are read
        self.given = Assumptions()
        self.symbols: set[sp.Symbol] = set()
        self.mentioned: set[sp.Symbol] = set()
        self.lengths: set[sp.Symbol] = set()
        self.dimensions: dict[sp.Symbol, Dimension] = {}
        self.warnings: list[str] = []
        self.places: dict[str, str] = {}  # where each key first stands
        self.conditions: list[Exact] = []  # what is taken to be positive, and no sketch shows
        self.declared: set[str] = set()  # symbols that have a value, or are the whole of one
        self.with_units: set[sp.Symbol] = set()  # symbols whose value is typed with a unit
        self.converted: dict[sp.Symbol, str] = {}  # symbols that a unit follows, as in `P kN`
        self.typed: dict[tuple[Exact, int, int], Units] = {}  # by value and powers of force and length
        self.reserved = {X: "the coordinate along the beam", S: "the distance along an interval"}

    def value(self, node: Node, dimension: Dimension | None, variables: Collection[sp.Symbol] = ()) -> Exact:
        """`dimension` None takes any unit. `variables` are the coordinates that may appear."""
        return self.measured(node, dimension, variables)[0]

    def measured(
        self, node: Node, dimension: Dimension | None, variables: Collection[sp.Symbol] = ()
    ) -> tuple[Exact, Unit | None]:
        """The value in the problem's units, and the unit that it was typed with."""
        _refuse_non_values(node, dimension)
        try:
            value, unit = self._parse(node, dimension, variables)
        except ProblemError as error:
            raise node.error(error.cause, error.mend) from None
        for name, meaning in self.reserved.items():
            if name in value.symbols and name not in variables:
                raise node.error(f"'{name}' is {meaning}, and cannot be used here.", "Give the symbol another name.")
        self._note(node, value, variables, dimension)
        if unit is not None:
            self._refuse_second_unit(node, value, unit)
            self.converted |= dict.fromkeys(value.symbols, unit.text)
            value *= self._factor(unit, dimension)
            if not value.subs(self.bound).symbols and (own := units_like(unit, self.units)):
                self.typed.setdefault((value.subs(self.bound), unit.force, unit.length), own)
        elif dimension == ANGLE and value.rational is None and not value.symbols and abs(float(value)) < 7:
            raise node.error(f"'{node.text}' looks like radians, but degrees belong here.", f"Write {node.text} rad.")
        return value.subs(self.bound), unit

    def _refuse_second_unit(self, node: Node, value: Exact, unit: Unit) -> None:
        """`P kN` with `P: 5 kN` is right only where the unit is the file's own, and converts nothing."""
        twice = sorted(value.symbols & self.with_units, key=str)
        if twice and self._factor(unit, None) != 1:
            cause = f"'{node.text}' gives {twice[0]} a unit, but its value has one already."
            raise node.error(cause, "Keep the unit in one of the two places.")

    def with_stiffnesses(self, node: Node, value: Exact, defined: Mapping[sp.Symbol, Exact]) -> Exact:
        """`value` with the file's EI and the like put in."""
        value = value.subs(defined)
        if X in value.symbols:
            raise node.error("This refers to a stiffness that varies with x.", "Give the value itself.")
        self.symbols |= value.symbols - {X, S}
        return value

    def positive(self, node: Node, dimension: Dimension | None, variables: Collection[sp.Symbol] = ()) -> Exact:
        """A value that must be above zero. One that varies along the member is left for the caller to check."""
        value = self.value(node, dimension, variables)
        if value.symbols.isdisjoint(variables):
            self.assume(value, node, f"'{node.text}' is not above zero.", "Give a positive value.")
        return value

    def modulus(self, node: Node) -> Exact:
        """Young's modulus, with a warning if no solid has one like it."""
        value = self.positive(node, STRESS, [X])
        self.warn_if_implausible(node, value, STRESS, Fraction(10**7), Fraction(13 * 10**11), "210 GPa")
        return value

    def poisson(self, node: Node) -> Exact:
        """Poisson's ratio, which must lie in its range."""
        ratio = self.value(node, NUMBER)
        number = ratio.subs(self.given.values)
        if not number.symbols and not 0 <= float(number) <= 0.5:
            raise node.error("Poisson's ratio lies between 0 and 0.5.", "For steel write 0.3.")
        return ratio

    def warn_if_implausible(
        self, node: Node, value: Exact, dimension: Dimension, least: Fraction, most: Fraction, example: str
    ) -> None:
        """Warn of a plain number outside the usual range, which is given in newtons and metres."""
        value = value.subs(self.given.values)
        low, high = (float(self.units.per_si(size, dimension.force, dimension.length)) for size in (least, most))
        if not value.symbols and value != 1 and not low <= float(value) <= high:
            reading = f"{float(value):g} {self.units.name(dimension)}"
            self.warn(node, f"{reading} is almost surely in the wrong unit. Write the unit, as in `{example}`.")

    def warn(self, node: Node, text: str) -> None:
        self.warnings.append(f"{node.place}: {text}" if node.place else text)

    def note_places(self, fields: Mapping[str, Node]) -> None:
        """Remember where each key first stands, for later messages."""
        for key, node in fields.items():
            self.places.setdefault(key, node.place)

    def assume(self, positive: Exact, node: Node, cause: str, mend: str) -> None:
        """Take `positive` to be above zero, unless it cannot be."""
        sign = self.given.sign(positive)
        if sign in (0, -1):
            raise node.error(cause, mend)
        if sign is None or (self.given.values and positive.symbols):
            self.given = self.given.given(positive)
            if not self.given.possible:
                raise node.error(cause, mend)

    def comparisons(self, node: Node, dimension: Dimension | None = None) -> list[tuple[Exact, str]]:
        """`0 < a < L` as (left - right, sign) for each link."""
        parts = split_comparison(node)
        sides = [self.value(Node(part, node.file, node.line, path=node.path), dimension) for part in parts[::2]]
        return [(left - right, sign) for left, sign, right in zip(sides, parts[1::2], sides[1:], strict=False)]

    def assumptions(self) -> Assumptions:
        """All that is assumed so far, over every symbol read so far."""
        return Assumptions(self.symbols | set(self.given.symbols), self.given.positives, self.given.values)

    def _note(self, node: Node, value: Exact, variables: Collection[sp.Symbol], dimension: Dimension | None) -> None:
        """Gather the value's symbols, and what its place says of their dimension."""
        symbols = set(value.symbols) - set(variables)
        self.mentioned |= symbols
        self.symbols |= symbols - self.bound.keys()
        if len(self.symbols) > limits.SYMBOLS:
            raise node.error(f"The problem is past the limit of {limits.SYMBOLS} symbols.", "Put in numbers for some.")
        if dimension == LENGTH:
            self.lengths |= symbols
        if dimension is not None and len(value.symbols) == 1 and value in map(exact, symbols):
            self.dimensions.setdefault(symbols.pop(), dimension)

    def _parse(
        self, node: Node, dimension: Dimension | None, variables: Collection[sp.Symbol]
    ) -> tuple[Exact, Unit | None]:
        """The value as a count of its unit."""
        text = expression.normalised(node.text)
        found = list(quantities.mentions(text[: limits.EXPRESSION_CHARACTERS], self.known))
        if _has_inner_units(text, found, variables) and (units := quantities.chosen(text, found, variables)):
            return self._with_inner_units(node, text, units, dimension, variables)
        head, unit = self._split(node.text, dimension)
        value = expression.parse(head, value_of_name, self.known, self.degrees)
        self._warn_of_names(node, head, value)
        return value, unit

    def _with_inner_units(
        self,
        node: Node,
        text: str,
        found: list[quantities.Mention],
        dimension: Dimension | None,
        variables: Collection[sp.Symbol],
    ) -> tuple[Exact, Unit]:
        """A value such as `12 ft + 6 in`, whose terms must agree in dimension."""
        written, units = quantities.marked(text, found)

        def resolve(name: str) -> Exact:
            if name in units:
                return self._factor(units[name], dimension) * quantities.mark(units[name])
            return value_of_name(name)

        try:
            value = expression.parse(written, resolve, {*self.known, *units}, self.degrees)
        except ProblemError as error:
            raise ProblemError(error.cause.replace(written, node.text), error.mend) from None
        self._warn_of_names(node, written, value)
        kinds = list(dict.fromkeys(quantities.dimensions_in(value, variables)))
        if len(kinds) > 1:
            cause = f"'{node.text}' adds {describe(kinds[0])} to {describe(kinds[1])}."
            raise ProblemError(cause, "Check the unit of each term.")
        if kinds and dimension is not None and kinds[0][:2] != dimension[:2]:
            cause = f"'{node.text}' is {describe(kinds[0])}, but {describe(dimension)} belongs here."
            raise ProblemError(cause, "Check the units; write * before a symbol that is spelt like one.")
        force, length, _ = next(iter(kinds), dimension or NUMBER)
        size = FORCES[self.units.force] ** force * LENGTHS[self.units.length] ** length
        kind = ""
        if all(unit.kind == "angle" for unit in units.values()) and dimension != ROTATION:
            kind = "angle"
        return quantities.unmarked(value), Unit(size, force, length, kind)

    def _warn_of_names(self, node: Node, text: str, value: Exact) -> None:
        for name in sorted(each.name for each in value.symbols):
            if name not in (*self.declared, *GREEK, "K") and is_unit_as_spelt(name):
                mend = f"Write it after a number and a space if it is one, as in `2 {name}`."
                self.warn(node, f"In '{node.text}', {name} is taken as a symbol, not as a unit. {mend}")
        for word in expression.words_in(text):
            if (tag := expression.stiffness_tag(word)) in self.known and word not in self.known:
                product = "·".join(expression.letters(word))
                mend = f"Write {word[0]}*{word[1]}_{tag} for one stiffness."
                self.warn(node, f"{word} is taken as {product}, since {tag} is a symbol of this problem. {mend}")

    def _split(self, typed: str, dimension: Dimension | None) -> tuple[str, Unit | None]:
        """The expression, and the unit after it."""
        text = expression.normalised(typed)
        for start in _UNIT_START.finditer(text[: limits.EXPRESSION_CHARACTERS]):
            head, tail = text[: start.start()], text[start.start() :].strip()
            unit = read_unit(tail)
            if unit is None or head.rstrip().endswith(tuple("+-*/^(")) or head.count("(") != head.count(")"):
                continue
            if tail.startswith("/") and not unit.kind.startswith("per"):
                continue
            fits = dimension is None or _fits(unit, dimension)
            words = expression.words_in(tail)
            names = [name for word in words for name in expression.pieces(word, self.known) if name in self.known]
            if names and len(words) == 1 and len(words[0]) <= 2 and (len(words[0]) == 1 or not fits):
                if not fits:
                    return text, None
                raise ProblemError(
                    f"'{typed}' is ambiguous: {tail} is a unit, and also a symbol of this problem.",
                    f"Write {head.strip()}*{tail} for the symbol, or rename the symbol.",
                )
            if fits:
                return head, unit
            if len(tail) == 1 and tail.isalpha() and text[start.start()] != " ":
                return text, None
            assert dimension is not None
            mend = f"Give it in a unit such as {self.units.name(dimension)}."
            if dimension == NUMBER:
                mend = "Leave the unit out."
            raise ProblemError(f"'{typed}' is {describe(unit)}, but {describe(dimension)} belongs here.", mend)
        if _LOOKS_LIKE_A_UNIT.search(text):
            raise ProblemError(
                f"The unit in '{typed}' is not known.", "Use N, kN, lb, kip, mm, cm, m, in, ft, Pa, MPa or psi."
            )
        return text, None

    def _factor(self, unit: Unit, dimension: Dimension | None) -> Exact:
        """One `unit` in the problem's units, with 1° = π/180 rad, and a rise of 1 °C = 9/5 °F."""
        factor = self.units.per_si(unit.size, unit.force, unit.length)
        if unit.kind == "angle" and dimension and dimension.kind == "rotation":
            return factor * (exact(sp.pi) / 180)
        if unit.kind == "rotation" and dimension and dimension.kind == "angle":
            return factor * (exact(sp.pi) / 180) ** -1
        if unit.kind == "per angle":
            return factor * 180 / exact(sp.pi)
        if self.units.customary:
            other_scale, degree = "celsius", fraction(9, 5)
        else:
            other_scale, degree = "fahrenheit", fraction(5, 9)
        if not unit.kind.endswith(other_scale):
            return factor
        if unit.kind.startswith("per"):
            return factor / degree
        return factor * degree


def _refuse_non_values(node: Node, dimension: Dimension | None) -> None:
    """Refuse what would otherwise be read as a symbol, though none is meant."""
    if _NO_VALUE.fullmatch(node.text):
        raise node.error(f"'{node.text}' stands for a missing value.", "Give a number, or a symbol such as L.")
    if node.text.lower() in ("rigid", "infinite"):
        raise node.error("A stiffness cannot be infinite here.", "Give a very large one, such as 1e15.")
    if dimension in _SHORT_FORMS and re.search(_SHORT_FORMS[dimension], node.text):
        cause = f"'{node.text}' is ambiguous: tonnes and kips have no short form."
        raise node.error(cause, "Write kN or kip, or * before a symbol.")


def _has_inner_units(text: str, found: list[quantities.Mention], variables: Collection[sp.Symbol]) -> bool:
    """False where one unit at the end serves the whole expression, as in `10 + 2x kN/m`; true for `L + 500 mm`."""
    if len(found) != 1 or found[0].end < len(text):
        return bool(found)
    head = text[: found[0].start].rstrip()
    if not head or head.endswith(("*", "/")):
        return not found[0].unit.kind  # `12e-6 /K` has its unit at the end
    last_term = re.search(r"[\w)]\s*[-+]\s*[\d.,]+$", head)
    return bool(last_term and found[0].sure and quantities.has_symbols(head, variables))


def _fits(unit: Unit, dimension: Dimension) -> bool:
    if (unit.force, unit.length) != (dimension.force, dimension.length):
        return False
    if unit.kind in ("celsius", "fahrenheit"):
        return dimension.kind == "temperature"
    if unit.kind in ("angle", "rotation"):
        return dimension.kind in ("angle", "rotation")
    return True


def split_comparison(node: Node) -> list[str]:
    """The sides of a comparison, with the signs between them."""
    parts = [part.strip() for part in _COMPARISON.split(expression.normalised(node.text))]
    if len(parts) < 3:
        raise node.error(f"'{node.text}' compares nothing.", "Write a comparison such as `a < L/2`.")
    return parts


def standing_alone(texts: Iterable[str]) -> set[str]:
    """The one-letter symbols in some values, by which `qL` is known for a product."""
    found = set()
    for text in texts:
        text = quantities.without_units(expression.normalised(text[: limits.EXPRESSION_CHARACTERS]))
        starts = (start.start() for start in _UNIT_START.finditer(text))
        cut = next((place for place in starts if read_unit(text[place:]) and text[place] != "/"), len(text))
        found |= {word for word in expression.words_in(text[:cut]) if len(expression.letters(word)) == 1}
    return found


def product_values(values: Mapping[str, Exact]) -> dict[sp.Symbol, Exact]:
    """Values by symbol. A value for the product EI becomes one for I, in terms of E."""
    found = {symbol(name): value for name, value in values.items() if name not in PRODUCTS}
    for name in PRODUCTS:
        if name in values:
            first, second = symbol(name[0]), symbol(name[1])
            if second in found:
                first, second = second, first
            found.setdefault(second, values[name] / exact(first))
    # A value may refer to others; no chain of them is longer than their number.
    for _ in found:
        if all(value.symbols.isdisjoint(found) for value in found.values()):
            break
        found = {name: value.subs(found) for name, value in found.items()}
    return found
