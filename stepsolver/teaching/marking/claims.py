"""What a student's entry claims, in the signs, units and coordinates of the item it names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.errors import ProblemError
from stepsolver.model.geometry import Interval, S, X
from stepsolver.reading import expression
from stepsolver.reading.answers import Entry
from stepsolver.reading.document import Node
from stepsolver.reading.expression import PRODUCTS, symbol
from stepsolver.reading.values import product_values
from stepsolver.steps.step import Phrase
from stepsolver.teaching.marking.items import Catalogue, Item, squeezed

_OPPOSITE = {"up": "down", "right": "left", "ccw": "cw", "tension": "compression", "sagging": "hogging"}
_OPPOSITE |= {second: first for first, second in _OPPOSITE.items()}
_BACKWARD = (symbol("x1"), symbol("x_1"))
_EI = exact(symbol("E")) * exact(symbol("I"))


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
        self.catalogue, self.problem, self.values = catalogue, catalogue.problem, catalogue.solved.reading.values
        self.values.known |= {"x", "s", "x1", "x_1", *(each.name for each in self.problem.assumptions.symbols)}
        stated = {str(given.symbol).replace("*", ""): given.value for given in self.problem.givens}
        rigidities = catalogue.state.structure.rigidity if catalogue.state else {}
        bending = {rigidity.bending for interval, rigidity in rigidities.items() if not interval.bar}
        if len(bending) == 1 and not stated.keys() & {"EI", "I"} and not (only := bending.pop()).symbols:
            stated["EI"] = only
        self.stiffness = product_values({name: stated[name] for name in stated.keys() & {"EI", "EA", "E", "I", "A"}})
        self.stiffness = {s: v for s, v in self.stiffness.items() if s not in self.problem.assumptions.symbols}

    def is_equation(self, entry: Entry) -> bool:
        return "=" in entry.value.text and (
            entry.name == entry.typed or not self.catalogue.find(entry.name, entry.stretch)
        )

    def claims(self, entry: Entry) -> list[Claim]:
        items = self.catalogue.find(entry.name, entry.stretch)
        usable = _EI.subs(self.stiffness).symbols <= set(self.problem.assumptions.symbols)
        if not items and usable and (scaled := re.fullmatch(r"EI[ *·]*(.+)", entry.name)):
            return [
                replace(claim, value=(claim.value / _EI).subs(self.stiffness))
                for claim in self.claims(replace(entry, name=scaled[1]))
                if claim.remark is None
            ]
        if not items:
            raise ProblemError(
                f"'{entry.name}' is no name in this problem.",
                f"The nearest are {', '.join(self.catalogue.suggestions(entry.name))}.",
            )
        # Of a chain such as 60/8 = 7.5 kN, the last link is the result.
        node = replace(entry.value, content=re.split("[=≈]", entry.value.text)[-1])
        return [claim for item in items for claim in self._readings(item, node, entry.sense)]

    def _readings(self, item: Item, node: Node, sense: str | None) -> Iterator[Claim]:
        place = item.place
        function = place is not None and place.distance is None
        variables = [X, S, *_BACKWARD] if function else [S] if item.backwards else []
        before = set(self.values.symbols)
        try:
            value, unit = self.values.measured(node, item.dimension, variables)
        finally:
            self.values.symbols = before
        value = value.subs(self.stiffness)
        if strangers := value.symbols - {*variables, *self.problem.assumptions.symbols}:
            raise ProblemError(f"{min(map(str, strangers))} is no symbol of this problem.", "Give the value itself.")
        if sense is not None and item.sense is not None:
            if sense not in (item.sense, _OPPOSITE[item.sense]):
                raise ProblemError(
                    f"'{sense}' does not fit this quantity.", f"Write {item.sense} or {_OPPOSITE[item.sense]}."
                )
            value *= (self.problem.assumptions.sign(value) or 1) * (1 if sense == item.sense else -1)
        if place is not None and function:
            yield from self._functions(item, place.interval, value)
            return
        yield Claim(item, value)
        units = self.problem.units
        if item.printed and unit is None and item.dimension and not value.symbols:
            small = item.dimension.kind in ("deflection", "stress") or (
                self.catalogue.state is None or item.dimension.length > 1
            )
            if small and (factor := units.small.factor_to(units, item.dimension)) != 1:
                yield Claim(
                    item, value * factor, False, Phrase("marking.unit_taken", unit=units.small.name(item.dimension))
                )

    def _functions(self, item: Item, interval: Interval, value: Exact) -> Iterator[Claim]:
        """x may be the coordinate of the handout or of the file; or, more kindly, run from an end of the interval."""
        state, along = self.catalogue.state, exact(S)
        assert state is not None
        own = state.coordinates[interval]
        handout, level = own.of_distance(along), interval.tangent.x or ONE
        from_right = (state.structure.points[-1].at.x - interval.position().x, (interval.length - along) * level)
        if not value.symbols.isdisjoint(_BACKWARD):
            meanings = [(each, True) for each in ([] if own.forward else [handout])] + [
                (each, own.forward) for each in from_right
            ]
        elif X in value.symbols:
            meanings = [(handout, True)] if own.symbol in (X, S) else []
            meanings += [(interval.position().x, True)] if interval.tangent.x else []
            meanings += [(each, False) for each in (along * level, handout, *from_right)]
        else:
            meanings = [(along, True), *([(handout, False)] if own.symbol == S else [])]
        for meaning in dict.fromkeys(each for each, _ in meanings):
            plain = (meaning, True) in meanings
            origin = next((p for p in state.structure.points if p.at == interval.position(self._zero(meaning))), None)
            remark = None if plain else Phrase("marking.measured_from", point=origin)
            yield Claim(
                item,
                value.subs(
                    dict.fromkeys((X, S, *_BACKWARD), meaning) if S not in value.symbols or not plain else {X: meaning}
                ),
                plain,
                remark,
                meaning,
            )

    @staticmethod
    def _zero(meaning: Exact) -> Exact:
        constant, slope = coefficients(meaning, S) or (ONE, ONE)
        return -constant / slope

    def equation(self, entry: Entry) -> tuple[Exact, dict[sp.Symbol, Item]]:
        """Left side minus right side, in the handout's symbols for the unknowns."""
        items: dict[sp.Symbol, Item] = {}
        sides = re.split("⇒|=>|→|->", entry.value.text)[0].split("=")
        sides = sides[1:] if len(sides) > 2 and re.match(r"\s*(Σ|∑|sum|Sigma)", sides[0], re.IGNORECASE) else sides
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
