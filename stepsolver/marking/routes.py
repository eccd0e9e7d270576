"""The equations by which a value can be found, replayed with a student's own numbers or with a slip put in."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.algebra.linear import solve_linear
from stepsolver.algebra.roots import sign_changes
from stepsolver.marking.items import Item, Place
from stepsolver.model.geometry import Interval, S, X
from stepsolver.steps.formula import Formula, Known, Number
from stepsolver.steps.phrases import Phrase
from stepsolver.steps.solution import Derivation
from stepsolver.steps.step import Equation, Step
from stepsolver.working import extremes

Change = Callable[[Formula, Exact], Exact]  # a node and its value, to the value it gets instead


class NoReadingError(Exception):
    """A slip leaves an unknown in a function, so that its extreme cannot be read off."""


@dataclass(frozen=True, eq=False)
class Route:
    """`formulas` are zero at the right `unknowns`; with no unknowns, the one formula is the value itself."""

    formulas: tuple[Formula, ...]
    unknowns: tuple[sp.Symbol, ...] = ()
    label: Phrase | None = None
    scale: Exact = ONE  # from the formula's value to the problem's units

    @cached_property
    def inputs(self) -> frozenset[sp.Symbol]:
        leaves = [node for formula in self.formulas for node in formula.walk() if not node.parts]
        named = {node.name for node in leaves if isinstance(node, Known)}
        return frozenset(named.union(*(node.value.symbols for node in leaves)) - set(self.unknowns))


class Network:
    """The handout's own equations. A subject adds the others that a student might choose."""

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation
        self.truth: dict[sp.Symbol, Exact] = {}  # in the units of the steps
        self.scales: dict[sp.Symbol, Exact] = {}
        self.recorded: dict[sp.Symbol, Route] = {}
        self.lines: dict[sp.Symbol, list[tuple[Step, Equation]]] = {}
        self.constants: list[sp.Symbol] = []
        self._read_steps()

    def _read_steps(self) -> None:
        units, stated = self.derivation.problem.units, list[tuple[Step, Equation]]()
        for step in self.derivation.steps:
            for number, line in enumerate(step.equations):
                symbol = line.defines
                if symbol is None or symbol not in step.where:
                    fresh = line.link == "row" and (not number or step.equations[number - 1].defines)
                    stated = [
                        *([] if fresh else stated),
                        *([(step, line)] if line.link == "row" and len(line.formulas) == 2 else []),
                    ]
                    continue
                self.constants += [symbol] if step.kind == "integration_constant" else []
                self.truth.setdefault(symbol, step.where[symbol])
                if symbol in self.recorded or line.result != self.truth[symbol]:
                    continue
                self.scales[symbol] = (
                    step.units.factor_to(units, line.dimension) if step.units and line.dimension else ONE
                )
                if len(line.formulas) > 2 or not stated or line.link == "row":
                    working = line.formulas[-2] if len(line.formulas) > 2 else line.formulas[-1]
                    self.recorded[symbol], self.lines[symbol] = (
                        Route((working,), (), line.lead, self.scales[symbol]),
                        [(step, line)],
                    )
                else:
                    sought = [each.defines for each in step.equations if each.defines] if stated[1:] else [symbol]
                    residuals = tuple(each.formulas[0] - each.formulas[1] for _, each in stated)
                    if len(sought) == len(residuals):
                        self.recorded[symbol] = Route(
                            residuals, tuple(sorted(sought, key=lambda s: s != symbol)), stated[0][1].lead
                        )
                    self.lines[symbol] = [*stated, (step, line)]

    @cached_property
    def balances(self) -> list[Route]:
        """Equations of equilibrium, each with every unknown as its symbol."""
        return []

    def for_symbol(self, symbol: sp.Symbol) -> Iterator[Route]:
        if symbol in self.recorded:
            yield self.recorded[symbol]
        yield from (
            Route(each.formulas, (symbol,), each.label)
            for each in self.balances
            if symbol in each.formulas[0].value.symbols
        )

    def for_item(self, item: Item) -> list[Route]:
        return [] if item.symbol is None else list(self.for_symbol(item.symbol))


@dataclass
class Replay:
    """One way the working may have gone. `change` is put into the formulas of the routes in `changed`, or into all."""

    network: Network
    own: Mapping[sp.Symbol, Exact]
    change: Change | None = None
    changed: Route | None = None
    used: set[sp.Symbol] = field(default_factory=set)
    _found: dict[sp.Symbol, Exact] = field(default_factory=dict)

    def symbol(self, symbol: sp.Symbol, fallback: Exact) -> Exact:
        """The student's value, or else what the handout's equation gives in this replay."""
        if symbol in self.own:
            self.used.add(symbol)
            return self.own[symbol]
        if symbol not in self._found:
            self._found[symbol] = fallback  # ends a circle of definitions
            route = self.network.recorded.get(symbol)
            if route is not None and (self.change or self.own) and self.network.truth[symbol] == fallback:
                self._found[symbol] = self.run(route) / route.scale
        return self._found[symbol]

    def run(self, route: Route) -> Exact:
        values = [self.formula(each, route) for each in route.formulas]
        return solve_linear(values, route.unknowns)[route.unknowns[0]] if route.unknowns else values[0] * route.scale

    def formula(self, node: Formula, route: Route) -> Exact:
        truth = self.network.truth
        if isinstance(node, Known):
            value = exact(node.name) if node.name in route.unknowns else self.symbol(node.name, node.value)
        elif isinstance(node, Number):
            named = (node.value.symbols & truth.keys()) - {*route.unknowns, X, S}
            value = node.value.subs({symbol: self.symbol(symbol, truth[symbol]) for symbol in named})
        else:
            values = [self.formula(part, route) for part in node.parts]
            unchanged = all(new is part.value for new, part in zip(values, node.parts, strict=True))
            value = node.value if unchanged else node.combine(values)
        return self.change(node, value) if self.change and self.changed in (None, route) else value


def read_off(function: Exact, place: Place, network: Network) -> Exact:
    """What `place` asks of a function of S, or of an elastic line in X."""
    given, interval = network.derivation.problem.assumptions, place.interval
    function = _opened(function, interval)
    if place.distance is None:
        return function
    if not place.extreme:
        return function.subs({S: place.distance})
    if not function.symbols <= {S, *given.symbols}:
        raise NoReadingError
    roots = sign_changes(derivative(function, S), S, ZERO, interval.length, given) or []
    best = max(
        extremes.candidates({interval: function}, {interval: roots}),
        key=lambda each: place.extreme * each.value.at(given.sample).real,
    )
    return best.x if place.wants_x else best.value


def _opened(function: Exact, interval: Interval) -> Exact:
    if X not in function.symbols:
        return function
    middle = interval.position(interval.length / 2).x.sympy()
    expression = function.sympy().replace(
        sp.SingularityFunction, lambda x, a, n: (x - a) ** n if (middle - a).is_positive else 0
    )
    return exact(expression).subs({X: interval.position().x})
