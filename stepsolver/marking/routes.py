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
        self.passed_on: set[sp.Symbol] = set()  # hinge forces, which people use without writing them down
        self._read_steps()

    def _read_steps(self) -> None:
        stated: list[tuple[Step, Equation]] = []  # the equations last set up, to be solved in the lines after them
        for step in self.derivation.steps:
            for number, line in enumerate(step.equations):
                if line.defines is not None and line.defines in step.where:
                    self._record(line.defines, step, line, stated)
                elif line.link == "row":
                    if number == 0 or step.equations[number - 1].defines:
                        stated = []
                    if len(line.formulas) == 2:
                        stated.append((step, line))

    def _record(self, symbol: sp.Symbol, step: Step, line: Equation, stated: list[tuple[Step, Equation]]) -> None:
        """Keeps the first route by which the handout finds the symbol."""
        if step.kind == "integration_constant":
            self.constants.append(symbol)
        self.truth.setdefault(symbol, step.where[symbol])
        if symbol in self.recorded or line.result != self.truth[symbol]:
            return
        scale = ONE
        if step.units and line.dimension:
            scale = step.units.factor_to(self.derivation.problem.units, line.dimension)
        self.scales[symbol] = scale
        if len(line.formulas) > 2 or not stated or line.link == "row":
            working = line.formulas[-1]
            if len(line.formulas) > 2:
                working = line.formulas[-2]
            self.recorded[symbol] = Route((working,), (), line.lead, scale)
            self.lines[symbol] = [(step, line)]
            return
        sought = [symbol]
        if len(stated) > 1:
            sought = [solved.defines for solved in step.equations if solved.defines]
        residuals = tuple(equation.formulas[0] - equation.formulas[1] for _, equation in stated)
        if len(sought) == len(residuals):
            unknowns = tuple(sorted(sought, key=lambda unknown: unknown != symbol))
            self.recorded[symbol] = Route(residuals, unknowns, stated[0][1].lead)
        self.lines[symbol] = [*stated, (step, line)]

    @cached_property
    def balances(self) -> list[Route]:
        """Equations of equilibrium, each with every unknown as its symbol."""
        return []

    def for_symbol(self, symbol: sp.Symbol) -> Iterator[Route]:
        """The handout's route, then every equation of equilibrium that holds the symbol."""
        if symbol in self.recorded:
            yield self.recorded[symbol]
        for balance in self.balances:
            if symbol in balance.formulas[0].value.symbols:
                yield Route(balance.formulas, (symbol,), balance.label)

    def for_item(self, item: Item) -> list[Route]:
        """Every route by which a student may have found the item."""
        if item.symbol is None:
            return []
        return list(self.for_symbol(item.symbol))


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
        """The route's value, or the first of its unknowns."""
        values = [self.formula(formula, route) for formula in route.formulas]
        if route.unknowns:
            return solve_linear(values, route.unknowns)[route.unknowns[0]]
        return values[0] * route.scale

    def formula(self, node: Formula, route: Route) -> Exact:
        """The value of a formula, worked out again from its leaves."""
        truth = self.network.truth
        if isinstance(node, Known) and node.name in route.unknowns:
            value = exact(node.name) * node.scale
        elif isinstance(node, Known):
            value = self.symbol(node.name, node.value / node.scale) * node.scale
        elif isinstance(node, Number):
            named = (node.value.symbols & truth.keys()) - {*route.unknowns, X, S}
            value = node.value.subs({symbol: self.symbol(symbol, truth[symbol]) for symbol in named})
        else:
            values = [self.formula(part, route) for part in node.parts]
            value = node.value
            if any(new is not part.value for new, part in zip(values, node.parts, strict=True)):
                value = node.combine(values)
        if self.change and self.changed in (None, route):
            return self.change(node, value)
        return value


def read_off(function: Exact, place: Place, network: Network) -> Exact:
    """What `place` asks of a function of S, or of an elastic line in X."""
    given, interval = network.derivation.problem.assumptions, place.interval
    function = _without_brackets(function, interval)
    if place.distance is None:
        return function
    if not place.extreme:
        return function.subs({S: place.distance})
    if not function.symbols <= {S, *given.symbols}:
        raise NoReadingError
    roots = sign_changes(derivative(function, S), S, ZERO, interval.length, given) or []
    best = max(
        extremes.candidates({interval: function}, {interval: roots}),
        key=lambda candidate: place.extreme * candidate.value.at(given.sample).real,
    )
    if place.wants_x:
        return best.x
    return best.value


def _without_brackets(function: Exact, interval: Interval) -> Exact:
    """A function of X as one of S on the interval: Macaulay's ⟨x − a⟩ⁿ is (x − a)ⁿ past a, and 0 before it."""
    if X not in function.symbols:
        return function
    middle = interval.position(interval.length / 2).x.sympy()

    def opened(x: sp.Expr, start: sp.Expr, power: sp.Expr) -> sp.Expr:
        if (middle - start).is_positive:
            return (x - start) ** power
        return sp.S.Zero

    expression = function.sympy().replace(sp.SingularityFunction, opened)
    return exact(expression).subs({X: interval.position().x})
