"""Holds one claim against the right value, against the student's earlier values, and against every slip."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact, fraction, rounded
from stepsolver.algebra.linear import SingularError, linear_form
from stepsolver.marking.claims import Claim
from stepsolver.marking.comparing import THREE_DIGITS, Gauge, rounding_error
from stepsolver.marking.items import Item, Place
from stepsolver.marking.routes import NoReadingError, Replay, Route, read_off
from stepsolver.marking.slips import Slip, Slips
from stepsolver.model.geometry import S
from stepsolver.steps.phrases import Phrase


@dataclass(frozen=True)
class Finding:
    slip: Slip
    where: Phrase | None = None


class Diagnosis:
    """Remembers one student's values as they come."""

    def __init__(self, slips: Slips, tolerance: float | None = None) -> None:
        self.known_slips, self.tolerance = slips, tolerance
        self.network, self.derivation = slips.network, slips.derivation
        self.given = self.derivation.problem.assumptions
        self.own: dict[sp.Symbol, Exact] = {}
        self.names: dict[sp.Symbol, str] = {}
        self.placed: list[tuple[str, Place, Exact]] = []
        self.wrong: set[str] = set()

    def note(self, name: str, claim: Claim, correct: bool) -> None:
        item = claim.item
        if not correct:
            self.wrong.add(name)
        if item.symbol is not None:
            self.own[item.symbol] = claim.value * item.factor / self.network.scales.get(item.symbol, 1)
            self.names[item.symbol] = name
        elif item.place is not None:
            self.placed.append((name, item.place, claim.value * item.factor))

    def gauge(self, item: Item) -> Gauge:
        along = item.place.interval if item.place and item.place.distance is None else item.backwards
        length = along.length if along else None
        return Gauge(self.given, length, THREE_DIGITS if self.tolerance is None else self.tolerance)

    def _replayed(self, item: Item, route: Route, replay: Replay) -> Exact | None:
        try:
            value = replay.run(route)
            if item.symbol is not None:
                value *= self.network.scales.get(item.symbol, 1) if route.unknowns else 1
            elif item.place:
                value = read_off(value, item.place, self.network)
            else:
                return None
        except (ArithmeticError, NoReadingError):
            return None  # with this slip the working gives no value
        # A slip may keep an unknown from dropping out.
        return value * item.factor if value.symbols <= {S, *self.given.symbols} else None

    def _slack(self, claim: Claim, right: Exact) -> list[float]:
        """How far earlier results and coefficients, rounded to three digits, can move the value."""
        item, gauge = claim.item, self.gauge(claim.item)
        slack = [0.0] * len(gauge.points)
        if self.tolerance is not None:
            return slack
        for route in self.network.for_item(item)[:2]:
            moved, base = [0.0] * len(slack), self._replayed(item, route, Replay(self.network, {}))
            for symbol in route.inputs & self.network.truth.keys() - self.own.keys():
                value = self.network.truth[symbol]
                if base is not None and not value.symbols and rounding_error(float(value)) > 1e-9 * abs(float(value)):
                    other = self._replayed(item, route, Replay(self.network, {symbol: rounded(f"{float(value):.3g}")}))
                    moved = (
                        [a + abs(b) for a, b in zip(moved, gauge.numbers(other - base), strict=True)]
                        if other is not None
                        else moved
                    )
            slack = list(map(max, slack, moved))
        line = coefficients(claim.variable, S) if claim.variable is not None else None
        if claim.variable is not None and line is not None and not self.derivation.problem.symbolic:
            for degree, size in enumerate(coefficients(right.subs({S: (exact(S) - line[0]) / line[1]}), S) or ()):
                reach = gauge.numbers(claim.variable**degree)
                slack = [
                    a + rounding_error(size.at(self.given.sample)) * abs(b) for a, b in zip(slack, reach, strict=True)
                ]
        return [1.01 * each for each in slack]

    def is_right(self, claim: Claim) -> bool:
        right, gauge = claim.item.measure(self.derivation), self.gauge(claim.item)
        return gauge.passes(claim.value, right, [0.0] * len(gauge.points)) or gauge.passes(
            claim.value, right, self._slack(claim, right)
        )

    def distance(self, claim: Claim) -> float:
        return sum(map(abs, self.gauge(claim.item).numbers(claim.value - claim.item.measure(self.derivation))))

    def follows_from(self, claim: Claim) -> list[str] | None:
        """The names of the student's earlier values that give this one, if any do."""
        gauge = self.gauge(claim.item)
        options = (
            names
            for value, names in self._from_earlier(claim.item)
            if names and gauge.passes(claim.value, value, self._slack(claim, value))
        )
        return min(options, key=lambda names: sum(name in self.wrong for name in names), default=None)

    def _from_earlier(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        """What the student's earlier values give for the item, each way with the names that it uses."""
        for route in self.network.for_item(item) if self.own else ():
            for own in (self.own, *self._implied(route)):
                replay = Replay(self.network, {symbol: value for symbol, value in own.items() if symbol != item.symbol})
                if (value := self._replayed(item, route, replay)) is not None:
                    used = replay.used if own is self.own else self.own.keys()
                    yield value, self._names_of(used - {item.symbol})
                yield from self._at_own_place(item, route, replay)

    def _names_of(self, symbols: Container[sp.Symbol]) -> list[str]:
        return [name for symbol, name in self.names.items() if symbol in symbols]

    def _at_own_place(self, item: Item, route: Route, replay: Replay) -> Iterator[tuple[Exact, list[str]]]:
        """An extreme, taken where the student found it to be."""
        if not (item.place and item.place.is_extreme_value):
            return
        for name, place, x in self.placed:
            if place.wants_x:
                distance = (x - place.interval.start.at.x) / (place.interval.tangent.x or 1)
                there = replace(item, place=replace(item.place, extreme=0, distance=distance))
                if (value := self._replayed(there, route, replay)) is not None:
                    yield value, [name, *self._names_of(replay.used)]

    def _implied(self, route: Route) -> Iterator[dict[sp.Symbol, Exact]]:
        """With a force that the student did not write down, found from those that were written."""
        for symbol in route.inputs & self.network.truth.keys() - self.own.keys():
            for other in self.network.for_symbol(symbol):
                if (
                    other.unknowns
                    and other.inputs & self.own.keys()
                    and other.inputs & self.network.truth.keys() <= self.own.keys()
                ):
                    with suppress(SingularError):
                        yield self.own | {symbol: Replay(self.network, self.own).run(other)}

    def slips(self, claim: Claim) -> list[Finding]:
        item, gauge = claim.item, self.gauge(claim.item)
        right = item.measure(self.derivation)
        slack = self._slack(claim, right)
        bases = [right, *(value for value, names in self._from_earlier(item) if self.wrong.intersection(names))]
        found: dict[object, Finding] = {}
        for slip, where, whole in self._whole_value(claim, bases):
            if whole != right and gauge.explains(
                claim.value, whole, [0.0] * len(slack) if slip.kind == "unit" else slack
            ):
                found.setdefault(slip.kind, Finding(slip, where))
        for source in (self._changed_terms(item), self._changed_problem(item)):
            for slip, where, value in source:
                # Turning every term round is the wrong sign, which is named already.
                repeats = (
                    "sign" in found
                    and slip.kind == "turned_round"
                    and slip.subject is not None
                    and slip.subject.key != "slip.load"
                )
                if value is not None and not repeats and gauge.explains(claim.value, value, slack):
                    found.setdefault((slip.kind, repr(slip.subject)), Finding(slip, where))
            if found:
                break
        return list(found.values())

    def _whole_value(self, claim: Claim, bases: list[Exact]) -> Iterator[tuple[Slip, None, Exact]]:
        place = claim.item.place
        if not bases[0].symbols:
            yield Slip("few_digits", None), None, exact(sp.Rational(f"{float(bases[0]):.2g}"))
        for slip, value in self.known_slips.mistaken_for(claim.item):
            yield slip, None, value
        for base in bases:
            yield Slip("sign", None), None, -base
            factors = [fraction(10) ** power for power in range(-12, 13) if power] if base else []
            factors += (
                [fraction(12) ** power for power in (-4, -3, -2, -1, 1, 2, 3, 4)]
                if self.derivation.problem.units.customary
                else []
            )
            yield from ((Slip("unit", None), None, base * factor) for factor in factors)
            if place and place.distance is None and claim.variable is not None and S in base.symbols:
                line = coefficients(claim.variable, S) or []
                for origin in (ZERO, -line[0] / line[1]):
                    yield Slip("constant_lost", None), None, base - base.subs({S: origin})

    def _changed_terms(self, item: Item) -> Iterator[tuple[Slip, Phrase | None, Exact | None]]:
        network = self.network
        own = {symbol: value for symbol, value in self.own.items() if symbol != item.symbol}
        for number, route in enumerate(network.for_item(item)):
            unwritten = [symbol for symbol in route.inputs if symbol in network.recorded and symbol not in own]
            if (
                route.unknowns
                and number
                and any(network.truth[symbol] for symbol in route.inputs & network.truth.keys() - own.keys())
            ):
                continue  # an equation that needs a force which the student has not found yet
            for symbol in unwritten:
                unwritten += [
                    s
                    for s in network.recorded[symbol].inputs
                    if s in network.recorded and s not in own and s not in unwritten
                ]
            upstream = [network.recorded[symbol] for symbol in unwritten[:12] if symbol != item.symbol]
            for changed in (route, *upstream, *([None] if upstream else [])):
                for slip in self.known_slips.in_routes([changed] if changed else [route, *upstream]):
                    yield (
                        slip,
                        changed.label if changed else None,
                        self._replayed(item, route, Replay(network, own, slip.change, changed)),
                    )

    def _changed_problem(self, item: Item) -> Iterator[tuple[Slip, None, Exact | None]]:
        """Slips that are put into the problem itself, which is then solved again."""
        return iter(())

    def equation_holds(self, slopes: Mapping[sp.Symbol, Exact], rest: Exact, values: Mapping[sp.Symbol, Exact]) -> bool:
        gauge = Gauge(self.given)
        terms = [gauge.numbers(term) for term in (rest, *(slope * values[symbol] for symbol, slope in slopes.items()))]
        return all(
            abs(sum(each)) <= (self.tolerance or THREE_DIGITS) * sum(map(abs, each)) / 2 + 1e-12
            for each in zip(*terms, strict=True)
        )

    def equation_slips(self, slopes: Mapping[sp.Symbol, Exact], rest: Exact) -> list[Finding]:
        """The slips that make one of the equilibrium equations a multiple of the student's."""
        gauge, found, first = Gauge(self.given), dict[object, Finding](), next(iter(slopes))
        for balance in self.network.balances:
            route = replace(balance, unknowns=tuple(self.network.truth))
            for slip in self.known_slips.in_routes([route]):
                theirs, constant = linear_form(
                    Replay(self.network, {}, slip.change).formula(route.formulas[0], route), self.network.truth
                )
                if theirs.keys() == slopes.keys():
                    pairs = [(rest, constant), *((slopes[symbol], theirs[symbol]) for symbol in slopes)]
                    if all(
                        gauge.passes(a / slopes[first], b / theirs[first], [0.0] * len(gauge.points)) for a, b in pairs
                    ):
                        found.setdefault((slip.kind, repr(slip.subject)), Finding(slip, balance.label))
        return list(found.values())
