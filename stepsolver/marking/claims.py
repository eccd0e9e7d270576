"""What a student's entry claims, in the signs, units and coordinates of the item it names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.exact import Exact, exact
from stepsolver.errors import ProblemError
from stepsolver.marking.answers import Entry
from stepsolver.marking.catalogue import Catalogue
from stepsolver.marking.items import Item, squeezed
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.stiffness import EI
from stepsolver.model.units import Dimension
from stepsolver.reading import expression
from stepsolver.reading.document import Node
from stepsolver.reading.expression import PRODUCTS, symbol
from stepsolver.reading.values import product_values
from stepsolver.steps.phrases import Phrase

_OPPOSITE = {"up": "down", "right": "left", "ccw": "cw", "tension": "compression", "sagging": "hogging"}
_OPPOSITE |= {second: first for first, second in _OPPOSITE.items()}
BACKWARD = (symbol("x1"), symbol("x_1"))


@dataclass(frozen=True)
class Claim:
    """`plain` is False for a kinder reading that may only make it right. `variable` is the student's own, in S."""

    item: Item
    value: Exact
    plain: bool = True
    remark: Phrase | None = None
    variable: Exact | None = None


class ClaimReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue, self.problem, self.values = catalogue, catalogue.problem, catalogue.values
        self.values.known |= {each.name for each in (*self._coordinates(), *self.problem.assumptions.symbols)}
        stated = self._stated()
        self.stiffness = product_values({name: stated[name] for name in stated.keys() & {"EI", "EA", "E", "I", "A"}})
        self.stiffness = {s: v for s, v in self.stiffness.items() if s not in self.problem.assumptions.symbols}

    def _coordinates(self) -> list[sp.Symbol]:
        """The letters that a function may be written in."""
        return [X, S, *BACKWARD]

    def _stated(self) -> dict[str, Exact]:
        return {str(given.symbol).replace("*", ""): given.value for given in self.problem.givens}

    def _in_small_units(self, dimension: Dimension) -> bool:
        """Whether the handout gives such a value in mm or inches, so that a bare number may be in them too."""
        return True

    def is_equation(self, entry: Entry) -> bool:
        """Whether the entry is a whole equation, and not a name with its value."""
        names = (entry.name, re.sub(r"^EI[ *·]*", "", entry.name))
        return "=" in entry.value.text and (
            entry.name == entry.typed or not any(self.catalogue.find(name, entry.stretch) for name in names)
        )

    def claims(self, entry: Entry) -> list[Claim]:
        """Every way to read the entry's name and value."""
        items = self.catalogue.find(entry.name, entry.stretch)
        usable = EI.subs(self.stiffness).symbols <= set(self.problem.assumptions.symbols)
        if not items and usable and (scaled := re.fullmatch(r"EI[ *·]*(.+)", entry.name)):
            return [
                replace(claim, value=(claim.value / EI).subs(self.stiffness))
                for claim in self.claims(
                    replace(entry, name=scaled[1], value=self._without_unit_of_product(entry.value))
                )
                if claim.remark is None
            ]
        if not items:
            raise ProblemError(
                f"'{entry.name}' is no name in this problem.",
                f"The nearest are {', '.join(self.catalogue.suggestions(entry.name))}.",
            )
        # Of a chain such as 60/8 = 7.5 kN, the last link is the result.
        node = replace(entry.value, content=re.split("[=≈]", entry.value.text)[-1])
        claims, refusals = list[Claim](), []
        for item in items:
            try:
                claims += self._readings(item, node, entry.sense)
            except ProblemError as error:
                refusals.append(error)  # M_A with a turning arrow is the reaction, and cannot be the bending moment
        if refusals and not claims:
            raise refusals[0]
        return claims

    def _without_unit_of_product(self, value: Node) -> Node:
        """EI·w is in the problem's own units, as in 137.3 kNm³."""
        units = self.problem.units
        unit = rf"(?<=\d) *{units.force}[ *·]?{units.length}\^\(?[23]\)?\s*$"
        return replace(value, content=re.sub(unit, "", value.text))

    def _readings(self, item: Item, node: Node, sense: str | None) -> Iterator[Claim]:
        place = item.place
        function = place is not None and place.distance is None
        variables = []
        if function:
            variables = self._coordinates()
        elif item.backwards:
            variables = [S]
        before = set(self.values.symbols)
        try:
            value, unit = self.values.measured(node, item.dimension, variables)
        finally:
            self.values.symbols = before
        named = {each: item.unknowns[name] for each in value.symbols if (name := squeezed(each.name)) in item.unknowns}
        value = value.subs(named).subs(self.stiffness)
        if strangers := value.symbols - {*variables, *self.problem.assumptions.symbols}:
            raise ProblemError(f"{min(map(str, strangers))} is no symbol of this problem.", "Give the value itself.")
        if sense is not None and item.sense is not None:
            value = self._signed(value, sense, item.sense)
        if place is not None and function:
            yield from self._functions(item, place.interval, value)
            return
        yield Claim(item, value)
        units = self.problem.units
        if not item.printed or unit is not None or not item.dimension or value.symbols:
            return
        if self._in_small_units(item.dimension) and (factor := units.small.factor_to(units, item.dimension)) != 1:
            remark = Phrase("marking.unit_taken", unit=units.small.name(item.dimension))
            yield Claim(item, value * factor, plain=False, remark=remark)

    def _signed(self, value: Exact, sense: str, positive_sense: str) -> Exact:
        """A direction word decides the sign, whatever sign the number was written with."""
        negative_sense = _OPPOSITE[positive_sense]
        if sense not in (positive_sense, negative_sense):
            raise ProblemError(f"'{sense}' does not fit this quantity.", f"Write {positive_sense} or {negative_sense}.")
        size = value * (self.problem.assumptions.sign(value) or 1)
        if sense == positive_sense:
            return size
        return -size

    def _functions(self, item: Item, interval: Interval, value: Exact) -> Iterator[Claim]:
        """Each way to read the coordinate of a function."""
        x = interval.position().x
        variable = x if X in value.symbols else exact(S)
        yield Claim(item, value.subs({X: x}), variable=variable)

    def equation(self, entry: Entry) -> tuple[Exact, dict[sp.Symbol, Item]]:
        """Left side minus right side, in the handout's symbols for the unknowns."""
        items: dict[sp.Symbol, Item] = {}
        sides = re.split("⇒|=>|→|->", entry.value.text)[0].split("=")
        if len(sides) > 2 and re.match(r"\s*(Σ|∑|sum|Sigma)", sides[0], re.IGNORECASE):
            del sides[0]  # a heading such as ΣM_A
        text = re.sub(r"(\w+)\.(R[xym]?)\b", r"\1_\2", "-(".join(sides[:2]) + ")")

        def resolve(name: str) -> Exact:
            if (
                name in PRODUCTS
                or symbol(name) in self.problem.assumptions.symbols
                or symbol(name) in self.values.bound
            ):
                return self.values.value(Node(name, entry.value.file), None)
            found = self.catalogue.find(re.sub(r"_(R[xym]?)$", r".\1", name)) or self.catalogue.find(name)
            if not found or found[0].symbol is None:
                raise ProblemError(
                    f"'{name}' is no unknown of this problem.",
                    f"The nearest are {', '.join(self.catalogue.suggestions(name))}.",
                )
            items[found[0].symbol] = found[0]
            return exact(found[0].symbol) * found[0].factor

        known = {word for word in expression.words_in(text) if "_" in word or squeezed(word) in self.catalogue.by_name}
        return expression.parse(text, resolve, known | self.values.known), items
