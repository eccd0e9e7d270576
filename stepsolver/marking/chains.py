"""A chain such as (60·3 + 20·2)/6 = 36.67 kN: the value of each link, and whether the links agree."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from stepsolver.algebra.exact import ONE, PI, Exact, exact, fraction
from stepsolver.errors import ProblemError
from stepsolver.marking.comparing import spread_over
from stepsolver.marking.items import Item
from stepsolver.marking.scope import DATUM, OWN, UNKNOWN, VARIABLE, Scope
from stepsolver.marking.script.arithmetic import Tree, parse_formula
from stepsolver.marking.script.evaluation import DIVISIONS, USUAL, Evaluation, doubt, in_units
from stepsolver.model.units import Units
from stepsolver.reading.units import Unit

_DRIFT = 0.008  # that rounding on the way may add
Changes = Mapping[Tree, Exact]


class Link:
    """One side of an = sign. If it is no formula it has an `error`, and no tree."""

    def __init__(self, text: str, scope: Scope) -> None:
        self.text, self.scope = text, scope
        self.tree: Tree | None = None
        self.unit: Unit | None = None
        self.error: ProblemError | None = None
        try:
            self.tree, self.unit = parse_formula(text, scope)
        except ProblemError as error:
            self.error = error
        self.nodes: list[Tree] = []
        if self.tree:
            self.nodes = list(self.tree.walk())
        self.numbers = [node for node in self.nodes if node.kind == "number"]
        self.has_units = any(node.unit for node in self.nodes)

    def names(self, *kinds: str | None) -> list[str]:
        """Its names of these kinds, each once. None is the kind of a name that has no meaning."""
        found = (node.text for node in self.nodes if node.kind == "name")
        return list(dict.fromkeys(name for name in found if self.scope.kind(name) in kinds))

    @property
    def is_known(self) -> bool:
        """Whether it has a value."""
        return self.tree is not None and not self.names(None) and len(self.names(VARIABLE)) < 2

    @property
    def is_a_number(self) -> bool:
        return len(self.numbers) == 1 and all(node.kind in ("number", "sum") for node in self.nodes)

    @property
    def is_zero(self) -> bool:
        return self.is_a_number and not self.numbers[0].number

    @property
    def is_a_name(self) -> bool:
        return [node.kind for node in self.nodes] == ["name"]

    @property
    def binds(self) -> bool:
        """Arithmetic does. A letter may have another meaning or unit than it had further up."""
        return self.is_known and not self.names(OWN, UNKNOWN, DATUM)

    def workings(self) -> Iterator[Working]:
        """Each way to work it out, the usual one first."""
        conversions = [False]
        if self.has_units:
            conversions = [True, False]
        elif self.names(OWN):
            conversions = [False, True]
        divisions: Sequence[str] = (USUAL,)
        if any("/" in node.joints[:-1] for node in self.nodes):
            divisions = DIVISIONS
        for division in divisions:
            yield from (Working(self, converted, division) for converted in conversions)


@dataclass(frozen=True, eq=False)
class Working:
    """A link, with its units `converted` to the problem's or passed over. Its last unit is not in its value."""

    link: Link
    converted: bool = False
    division: str = USUAL
    chosen: Mapping[str, Item] = field(default_factory=dict)
    system: Units | None = None
    steps: dict[sp.Symbol, Exact] = field(default_factory=dict, init=False)

    def changed(self, changes: Changes, tree: Tree | None = None) -> Exact:
        """The value of the link, or of a part `tree` of it, with other values for the nodes in `changes`."""
        link, scope, units = self.link, self.link.scope, None
        if self.converted:
            units = scope.catalogue.problem.units
        tree = tree or link.tree
        assert tree is not None

        def by_name(name: str) -> Exact:
            return scope.value(name, self.chosen, self.converted, self.system)

        return Evaluation(link.text, by_name, units, self.division, changes, self.steps).of(tree)

    @cached_property
    def value(self) -> Exact:
        return self.changed({})

    @cached_property
    def terms(self) -> list[Exact]:
        tree = self.link.tree
        if tree and tree.kind == "sum":
            return [self.changed({}, part) for part in tree.parts]
        return [self.value]

    @cached_property
    def doubts(self) -> list[Exact]:
        """How far the rounding of each of its numbers may have moved it."""
        found, catalogue = [], self.link.scope.catalogue
        for node in self.link.numbers:
            number = self.changed({}, node)
            short = (
                node.digits < 3
                and node.number > 1
                and not any(own.typed == number for own in self.link.scope.ledger.values)
            )
            exponent = any(each.kind == "power" and node in each.parts[1].walk() for each in self.link.nodes)
            if (half := doubt(node)) and not short and not exponent and not catalogue.is_given(number):
                found.append(self.changed({node: number + half}) - self.value)
        return found


@dataclass(frozen=True)
class Agreement:
    """A `working` that gives the last link when multiplied by `scale`."""

    working: Working
    scale: Exact


def _scales(last: Link) -> list[Exact]:
    """What a change of units may multiply by, where the units are not all written."""
    units, unit, script = last.scope.catalogue.problem.units, last.unit, last.scope.context.script
    scales = [fraction(1000) ** power for power in (1, -1, 2, -2, 3, -3, 4, -4)]
    if unit and not unit.force and not unit.kind and "cm" in script:
        scales += [fraction(10) ** (way * step * unit.length) for step in (1, 2) for way in (1, -1)]
    elif unit and (unit.force, unit.length) == (1, -2) and ("cm" in script or "bar" in script):
        scales += [fraction(10) ** power for power in (1, -1, 2, -2, 5, -5)]
    elif unit and (unit.force, unit.length) == (1, 2) and "cm" in script:
        scales += [fraction(10) ** power for power in (-2, -5, -8)]
    if units.customary:
        scales += [fraction(12) ** power * fraction(1000) ** more for power in range(-4, 5) for more in (0, 1, -1)]
    if unit is None or unit.kind:
        scales += [(180 / PI).as_rounded(), (PI / 180).as_rounded()]
    if unit and unit.text == "%":
        scales.append(exact(100))
    return scales


def _scales_between(working: Working, last: Link) -> list[Exact]:
    link, units = working.link, last.scope.catalogue.problem.units
    if link.unit and last.unit and link.unit[1:3] == last.unit[1:3]:
        exact_scale = in_units(link.unit, units) / in_units(last.unit, units)
        if link.is_a_number:
            return [exact_scale]
        return [exact_scale, ONE, *_scales(last)]
    if working.converted and last.unit:
        return [1 / in_units(last.unit, units), ONE, *_scales(last)]
    return [ONE, *_scales(last)]


class Chain:
    """The last link with a value is the result. `unsigned` lets a link give its size alone."""

    def __init__(self, texts: Sequence[str], scope: Scope, unsigned: bool = False) -> None:
        self.scope, self.unsigned = scope, unsigned
        self.links = [Link(text, scope) for text in texts]
        known = [link for link in self.links if link.is_known]
        if known[1:] and known[-1].is_zero and known[-2].names(VARIABLE):
            del known[-1]  # V = 20 - 10x = 0 is the function, and then the search for its zero
        self.last = next(reversed(known), None)
        self.earlier = known[:-1]

    @property
    def result(self) -> Link:
        assert self.last is not None
        return self.last

    @cached_property
    def _compared(self) -> tuple[list[Agreement], list[Link]]:
        agreements, false = list[Agreement](), list[Link]()
        for link in self.earlier:
            last = self.result
            if bool(link.names(VARIABLE)) != bool(last.names(VARIABLE)):
                continue  # a function, and its value somewhere
            found = (self._agreement(working, result) for working in link.workings() for result in last.workings())
            if agreement := next(filter(None, found), None):
                agreements.append(agreement)
            elif link.binds and last.binds:
                false.append(link)
        return agreements, false

    @property
    def agreements(self) -> list[Agreement]:
        return self._compared[0]

    @property
    def false_links(self) -> list[Link]:
        return self._compared[1]

    def _agreement(self, working: Working, result: Working) -> Agreement | None:
        last, given = result.link, self.scope.catalogue.problem.assumptions
        doubts = result.doubts
        if last.is_a_number:
            rounding = half_place(last.numbers[0])
            if last.numbers[0].digits > 2:  # it may be cut off, and not rounded
                rounding *= 2
            doubts = [rounding, *doubts]
            if not result.value:
                doubts = [max(working.terms, key=lambda term: abs(spread_over(given, [term])[0][0])) / 200]
        own = working.doubts
        if working.link.is_a_number and working.link.numbers[0].digits > 1:
            own = [half_place(working.link.numbers[0])]
        values, results, *shifts = spread_over(given, [working.value, result.value, *own, *doubts])
        size = max(map(abs, results))
        scales = [ONE]
        if result.value:
            scales = _scales_between(working, last)
        if self.unsigned:
            scales += [-scale for scale in scales]
        for scale in scales:
            factor = float(scale)
            margins = [
                _DRIFT * size + abs(factor) * sum(map(abs, each[: len(own)])) + sum(map(abs, each[len(own) :])) + 1e-15
                for each in zip(*shifts, [0.0] * len(values), strict=True)
            ]
            misses = [abs(factor * value - other) for value, other in zip(values, results, strict=True)]
            if all(math.isfinite(miss) and miss <= margin for miss, margin in zip(misses, margins, strict=True)):
                return Agreement(working, scale)
        return None

    def products(self) -> list[set[float]]:
        """The numbers of each product, and of each lone term, that the student wrote."""
        products, lone_terms = list[set[float]](), list[set[float]]()
        for node in (node for link in self.links for node in link.nodes):
            if node.kind == "product":
                products.append({float(factor.number) for factor in _unwrapped(node) if factor.kind == "number"})
            elif node.kind == "sum" and len(node.parts) > 1:
                lone_terms += [{float(term.number)} for term in node.parts if term.kind == "number"]
        return [*products, *lone_terms]


def _unwrapped(tree: Tree) -> list[Tree]:
    if tree.kind == "product" or (tree.kind in ("sum", "measured") and len(tree.parts) == 1):
        return [part for each in tree.parts for part in _unwrapped(each)]
    return [tree]


def half_place(number: Tree) -> Exact:
    """Half a unit of the number's last digit."""
    return fraction(number.last_place.numerator, 2 * number.last_place.denominator)
