"""Marks an equation in the unknowns, such as 6·R_B − 60·3 − 20·2 = 0."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, product

import sympy as sp

from stepsolver.algebra.exact import ONE, Exact, exact
from stepsolver.algebra.generators import named
from stepsolver.algebra.linear import linear_form
from stepsolver.marking.chains import Agreement, Link, Working
from stepsolver.marking.claims import Amount, claim_of
from stepsolver.marking.comparing import THREE_DIGITS, spread_over
from stepsolver.marking.conventions import FIRM, Choice
from stepsolver.marking.items import Item, always, squeezed
from stepsolver.marking.judge import Case, Judge
from stepsolver.marking.ledger import Ledger
from stepsolver.marking.record import follows_from
from stepsolver.marking.repairs import Suspect, mended, suspects_in
from stepsolver.marking.results import Result
from stepsolver.marking.scope import OWN, UNKNOWN
from stepsolver.marking.script.evaluation import in_units
from stepsolver.marking.slips import Finding
from stepsolver.marking.wrong_lengths import wrong_length
from stepsolver.model.units import Units

_MOST_SENSES = 64  # combinations of the unknowns' readings
Chosen = Mapping[str, Item]


class StudentEquation:
    """`left` = `right`. `foresight` has the values that the student gives further down."""

    def __init__(self, left: Link, right: Link, judge: Judge, foresight: Ledger | None) -> None:
        self.sides, self.judge, self.foresight = (left, right), judge, foresight
        self.scope, self.statement = left.scope, left.scope.context.statement
        self.name = self.statement.typed
        if self.scope.context.form:
            self.name = self.statement.label
        self.open = list(dict.fromkeys(name for side in self.sides for name in side.names(UNKNOWN)))
        earlier = (name for side in self.sides for name in side.names(OWN) if self.scope.items(name))
        self.earlier = [name for name in dict.fromkeys(earlier) if self.scope.items(name)[0].role != "datum"]

    def _settings(self) -> Iterator[tuple[bool, Units | None]]:
        """Whether its units are converted, and else the system that its bare numbers are in."""
        if any(side.has_units or side.unit for side in self.sides):
            yield True, None
        yield from ((False, system) for system in self.scope.ledger.systems)

    def _workings(self, chosen: Chosen, converted: bool, system: Units | None) -> list[Agreement]:
        """The two sides, the second with a minus."""
        workings = []
        for side, scale in zip(self.sides, (ONE, -ONE), strict=True):
            if converted and side.unit:
                scale *= in_units(side.unit, self.scope.catalogue.problem.units)
            workings.append(Agreement(Working(side, converted, chosen=chosen, system=system), scale))
        return workings

    def _holds(self, sides: Sequence[Agreement], shift: Exact | None = None) -> bool:
        """Whether its terms cancel, to within rounding."""
        terms = [term * side.scale for side in sides for term in side.working.terms]
        doubts = [each * side.scale for side in sides for each in side.working.doubts]
        residual = sum((side.working.value * side.scale for side in sides), shift or exact(0))
        residuals, *parts = spread_over(self.judge.given, [residual, *terms, *doubts])
        tolerance = self.judge.diagnosis.tolerance or THREE_DIGITS
        return all(
            abs(miss) <= tolerance * sum(map(abs, each[: len(terms)])) / 2 + sum(map(abs, each[len(terms) :])) + 1e-12
            for miss, *each in zip(residuals, *parts, strict=True)
        )

    def _choices(self, names: Sequence[str]) -> Iterator[tuple[Chosen, list[Choice]]]:
        for items in islice(product(*map(self.scope.items, names)), _MOST_SENSES):
            chosen = dict(zip(names, items, strict=True))
            bound = (item for name, item in chosen.items() if not ((own := self.scope.ledger.get(name)) and own.worded))
            assumes = [choice for item in bound for choice in item.assumes]
            consistent = len({choice[:2] for choice in assumes}) == len({choice.topic for choice in assumes})
            if consistent and self.judge.conventions.allow(assumes):
                yield chosen, assumes

    def _true_ways(self) -> list[list[Choice]]:
        """The choices under which it holds with the right values. Values found earlier may also stand as typed."""
        right_so_far = not any(own.instead for name in self.earlier if (own := self.scope.ledger.get(name)))
        unknowns = [[*self.open, *self.earlier]]
        if self.earlier and right_so_far:
            unknowns.append(self.open)
        ways = []
        for names in unknowns:
            for chosen, assumes in self._choices(names):
                if any(self._holds(self._workings(chosen, *setting)) for setting in self._settings()):
                    ways.append(assumes)
        return ways

    def mark(self, products: Sequence[set[float]]) -> Result:
        """The verdict on the equation. `products` are the numbers of each product in its line."""
        conventions = self.judge.conventions
        if ways := self._true_ways():
            if not conventions.settled:
                conventions.witness(self.statement, ways, FIRM)
            if len(self.open) == 1:
                self.judge.solved_from[squeezed(self.open[0]).lower()] = self.statement.line
            return Result(self.statement, self.name, "correct")
        if not conventions.settled:
            return Result(self.statement, self.name, "wrong")
        if result := self._following():
            return result
        if case := self._solved(products):
            return self.judge.following(case) or self.judge.wrong(case)
        self.judge.wrong_equations.append(self._gives)
        return Result(self.statement, self.name, "wrong", findings=self._slips())

    def _following(self) -> Result | None:
        """If it holds once the student's earlier errors are put right, or it repeats a wrong equation."""
        names: list[str] = []
        for chosen, _ in self._choices(self.open):
            for setting in self._settings():
                sides = self._workings(chosen, *setting)
                for used, shift in mended(sides):
                    if self._holds(sides, shift):
                        names = names or [own.name for own in used]
        earlier_errors = [result.name for result in self.judge.errors]
        repeats = not names and earlier_errors and len(self.open) != 1 and self._holds_with_own_values()
        if repeats and (self.judge.wrong_equations or not self.open):
            names = earlier_errors[-1:]
        if not names:
            return None
        self.judge.wrong_equations.append(self._gives)
        return Result(self.statement, self.name, "follows", remarks=follows_from(names))

    def _as_written(self) -> Iterator[list[Agreement]]:
        """Its sides in the likeliest units, for each reading of the unknowns, once the conventions are settled."""
        if self.judge.conventions.settled:
            for chosen, _ in self._choices(self.open):
                yield self._workings(chosen, *next(self._settings()))

    def suspect(self) -> Suspect | None:
        """A helper value with whose likely meaning it would hold."""
        for sides in self._as_written():
            for suspect in suspects_in(sides):
                if self._holds(sides, suspect.shift):
                    return suspect
        return None

    def wrong_length(self) -> list[Finding]:
        """The one length that keeps it from holding, if there is one."""
        for sides in self._as_written():
            if findings := wrong_length(sides):
                return findings
        return []

    def _holds_with_own_values(self) -> bool:
        own = {name: self.foresight and self.foresight.get(name) for name in self.open}
        if not all(own.values()):
            return False
        for converted, _ in self._settings():
            values = {name: each.value(converted) for name, each in own.items() if each}
            chosen = {name: Item(always(value), None) for name, value in values.items()}
            if self._holds(self._workings(chosen, converted, None)):
                return True
        return False

    def _gives(self, case: Case) -> str | None:
        """Its name, if the case is one of the values that the student solved it for."""
        solved = {squeezed(name).lower() for name in self.open}
        if squeezed(case.statement.left).lower() in solved and self._holds_with_own_values():
            return self.name
        return None

    def _linear(self, symbols: Mapping[str, sp.Symbol]) -> tuple[dict[sp.Symbol, Exact], Exact] | None:
        chosen = {name: Item(always(exact(symbol)), None) for name, symbol in symbols.items()}
        sides = self._workings(chosen, next(self._settings())[0], None)
        residual = sides[0].working.value * sides[0].scale + sides[1].working.value * sides[1].scale
        slopes, rest = linear_form(residual, set(symbols.values()))
        if slopes and all(slope.symbols.isdisjoint(slopes) for slope in slopes.values()):
            return slopes, rest
        return None

    def _solved(self, products: Sequence[set[float]]) -> Case | None:
        """With one unknown, it is marked as the value that it gives."""
        names = self.open or self.earlier[-1:]
        unknown = named("unknown__own", real=True)
        if len(names) != 1 or (form := self._linear({names[0]: unknown})) is None:
            return None
        slopes, rest = form
        amount, items = Amount(-rest / slopes[unknown]), self.scope.items(names[0])
        converted, _ = next(self._settings())
        systems = self.scope.ledger.systems
        if converted:
            systems = systems[:1]
        readings = []
        for item, system in product(items, systems):
            if item.dimension:
                claim = claim_of(item, amount).times(system.factor_to(systems[0], item.dimension))
                readings.append((replace(claim, plain=system is systems[0]),))
        readings = readings or [(claim_of(item, amount),) for item in items]
        case = self.judge.admitted(Case(self.statement, self.name, readings, (), products))
        if not case.readings:
            return None
        return case

    def _slips(self) -> list[Finding]:
        for chosen, _ in self._choices(self.open):
            symbols = {name: item.symbol for name, item in chosen.items() if item.symbol is not None}
            if len(symbols) == len(chosen) and (form := self._linear(symbols)):
                factors = {item.symbol: item.factor for item in chosen.values()}
                slopes = {symbol: slope / factors[symbol] for symbol, slope in form[0].items()}
                if findings := self.judge.diagnosis.equation_slips(slopes, form[1]):
                    return findings
        return []
