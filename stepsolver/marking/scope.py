"""What the letters in one statement stand for."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache

from stepsolver.algebra.exact import PI, Exact, exact
from stepsolver.algebra.generators import named
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.items import Context, Item, squeezed
from stepsolver.marking.ledger import Ledger
from stepsolver.marking.script.arithmetic import student_unit
from stepsolver.model.geometry import X
from stepsolver.model.units import Units
from stepsolver.reading.expression import letters
from stepsolver.reading.units import Unit

VARIABLE, SYMBOL, OWN, CONSTANT, UNKNOWN, DATUM = "variable", "symbol", "own", "constant", "unknown", "datum"
_CONSTANT = re.compile(r"[CcKk]_?\d?|[ABD]_?\d?")
_COORDINATE = re.compile(r"[xXsz](?:_?\d|')?")
_LONGEST_PRODUCT = 24  # letters


class Scope:
    """In a `function`, Ax is A times x, x2 is a coordinate, and C1 is a constant that is still to be found."""

    def __init__(self, catalogue: Catalogue, ledger: Ledger, context: Context, function: bool = False) -> None:
        self.catalogue, self.ledger, self.context, self.function = catalogue, ledger, context, function
        statement = context.statement
        stretch = statement.stretch or statement.heading.stretch
        argument = re.search(r"\(([a-zξ](?:_?\d)?)\)", statement.left)
        self.declared = {
            squeezed(letter) for letter in (argument and argument[1], stretch and stretch.letter) if letter
        }
        self.kind = cache(self._kind)
        self.items = cache(self._items)

    def _kind(self, name: str) -> str | None:
        redefined = name in self.catalogue.symbols and self.ledger.get(name) and self.catalogue.is_datum(name)
        if name == "pi" or (name in self.catalogue.symbols and not redefined):
            return SYMBOL
        if squeezed(name) in self.declared or name == "x":
            return VARIABLE
        if self.function and (_COORDINATE.fullmatch(name) or name == "y") and (name[0] != "X" or not name[1:]):
            if len(name) > 1 and self.ledger.get(name):
                return OWN
            return VARIABLE
        if self.ledger.get(name):
            return OWN
        if self.function and self.catalogue.integrates(self.context.statement.left) and _CONSTANT.fullmatch(name):
            return CONSTANT
        if found := self.items(name):
            return DATUM if found[0].role == "datum" else UNKNOWN
        return None

    def _items(self, name: str) -> list[Item]:
        """The numbers of the problem that a name may stand for."""
        if squeezed(name).lower() in self.ledger.constants:
            return self.ledger.constants[squeezed(name).lower()]
        found = self.catalogue.in_a_formula(name, self.context)
        return [item for item in found if item.role != "datum"] or found

    def is_symbol(self, word: str) -> bool:
        kind = self.kind(word)
        return kind == SYMBOL or (kind == VARIABLE and word != "x") or (kind in (OWN, UNKNOWN) and len(word) > 1)

    def unit(self, text: str) -> Unit | None:
        return student_unit(text, self.catalogue.problem.units.customary)

    def split(self, word: str) -> list[str]:
        """qL is q·L and RAx is R_A·x, where those are known. A word that cannot be so taken apart stays whole."""
        pieces = letters(word)
        plain = "".join(pieces) == word and all(self.kind(piece) in (SYMBOL, VARIABLE) for piece in pieces)
        if plain and self.kind(word) not in (SYMBOL, OWN):
            return pieces
        rest = word.removesuffix("x").rstrip("_")
        if self.function and rest != word and rest and self.kind(rest):
            return [rest, "x"]
        if self.kind(word) or len(word) > _LONGEST_PRODUCT:
            return [word]
        return self._factors(word) or [word]

    def _factors(self, word: str) -> list[str] | None:
        """The longest known name first."""
        if not word:
            return []
        for end in range(len(word), 0, -1):
            is_a_break = end == len(word) or not (word[end].isdigit() or word[end] in "_'")
            if is_a_break and self.kind(word[:end]) and (rest := self._factors(word[end:])) is not None:
                return [word[:end], *rest]
        return None

    def value(self, name: str, chosen: Mapping[str, Item], converted: bool, system: Units | None = None) -> Exact:
        """An unknown has the right value of the item `chosen` for it, in that `system` of units."""
        kind, units = self.kind(name), self.catalogue.problem.units
        if name in chosen or kind in (UNKNOWN, DATUM):
            item = chosen.get(name) or self.items(name)[0]
            value = item.measure(self.catalogue.derivation)
            if system and item.dimension:
                return value * units.factor_to(system, item.dimension)
            return value
        if kind == OWN and (own := self.ledger.get(name)):
            return own.value(converted)
        if name == "pi":
            return PI
        if kind == SYMBOL:
            return self.catalogue.symbols[name]
        if kind == VARIABLE:
            return exact(X)
        return exact(named(f"{squeezed(name).lower()}__own", real=True))
