"""The slips that people make, each as a change to the terms of an equation that it would affect."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import sympy as sp

from stepsolver.algebra.exact import ZERO, Exact
from stepsolver.marking.items import Item
from stepsolver.marking.routes import Change, Network, Route
from stepsolver.steps.formula import Formula, Known, Number, Term
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.sources import Pitfall
from stepsolver.working.labels import named

Products = Sequence[set[float]]  # the numbers of each product in a student's line
# What a term stands for and its value, to its new value; None leaves it.
TermRule = Callable[[Any, Exact], Exact | None]


@dataclass(frozen=True, eq=False)
class Slip:
    kind: str
    subject: Phrase | None
    change: Change | None = None
    rarity: int = 0  # how much less likely it is than the usual ones
    shown_by: frozenset[float] = frozenset()  # numbers of which a line with this slip would have one
    belied_by: frozenset[float] = frozenset()  # numbers that a line with this slip would not have

    @property
    def phrase(self) -> Phrase:
        return Phrase(f"slip.{self.kind}", subject=self.subject)


@dataclass(frozen=True)
class Finding:
    """A slip that gives a student's value, and the equation that it is in. Those of a lower `rank` are likelier."""

    slip: Slip
    where: Phrase | None = None
    rank: int = 0


def slip_in_terms(kind: str, subject: Phrase | None, affected: Callable[[Any], bool], rule: TermRule) -> Slip:
    """The slip that applies `rule` to every term whose source is `affected`."""

    def change(node: Formula, value: Exact) -> Exact:
        if not (isinstance(node, Term) and node.source and affected(node.source)):
            return value
        changed = rule(node.source, value)
        if changed is None:
            return value
        return changed

    return Slip(kind, subject, change)


def term_sources(nodes: Iterable[Formula]) -> list[Any]:
    """What the terms among these nodes stand for."""
    return [node.source for node in nodes if isinstance(node, Term) and node.source]


class Slips:
    """The slips of every subject. A subject adds its own with `in_terms` and `mistaken_for`."""

    def __init__(self, network: Network) -> None:
        self.network, self.derivation = network, network.derivation

    def in_routes(self, routes: list[Route], products: Products = ()) -> Iterator[Slip]:
        """Every slip that touches a term of these equations."""
        nodes = [node for route in routes for formula in route.formulas for node in formula.walk()]
        yield from self.in_terms(nodes)
        yield from _pitfalls(nodes)
        yield from self.in_products(nodes, products)
        for constant in self.network.constants:
            if any(constant in route.inputs for route in routes):
                yield Slip("constant_lost", named(constant), _without(constant))

    def in_terms(self, nodes: Sequence[Formula]) -> Iterator[Slip]:
        return iter(())

    def in_products(self, nodes: Sequence[Formula], products: Products) -> Iterator[Slip]:
        """Slips that only the student's own numbers show."""
        return iter(())

    def mistaken_for(self, item: Item) -> Iterator[tuple[Slip, Exact]]:
        """Other values that a slip gives in the place of this one, with no equation to show it."""
        return iter(())


def _pitfalls(nodes: Sequence[Formula]) -> Iterator[Slip]:
    """The slips that the terms themselves warn of."""
    pitfalls = [source for source in term_sources(nodes) if isinstance(source, Pitfall)]
    for kind, number in dict.fromkeys((each.kind, number) for each in pitfalls for number in range(len(each.values))):
        yield slip_in_terms(kind, None, partial(_is_pitfall, kind, number), partial(_wrong_value, number))


def _is_pitfall(kind: str, number: int, source: object) -> bool:
    return isinstance(source, Pitfall) and source.kind == kind and number < len(source.values)


def _wrong_value(number: int, source: Pitfall, value: Exact) -> Exact:
    return source.values[number]


def _without(constant: sp.Symbol) -> Change:
    def change(node: Formula, value: Exact) -> Exact:
        if isinstance(node, Known) and node.name == constant:
            return ZERO
        if isinstance(node, Number) and node.symbol == constant:
            return ZERO
        return value

    return change
