"""Holds one claim against the right value, against the student's earlier values, and against every slip."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations

import sympy as sp

from stepsolver.algebra.calculus import coefficients, derivative, integral
from stepsolver.algebra.exact import ZERO, Exact, exact, fraction, rounded
from stepsolver.algebra.linear import SingularError, linear_form
from stepsolver.model.geometry import S
from stepsolver.model.structure import Structure
from stepsolver.model.units import DEFLECTION, FORCE, INERTIA, MOMENT, ROTATION, STRESS, VOLUME, Dimension
from stepsolver.steps.step import Phrase
from stepsolver.teaching.marking.claims import Claim
from stepsolver.teaching.marking.comparing import THREE_DIGITS, Gauge, rounding_error
from stepsolver.teaching.marking.items import Item, Place, function_at
from stepsolver.teaching.marking.routes import Network, NoReadingError, Replay, Route, read_off
from stepsolver.teaching.marking.slips import Slip, load_named, slips_in

_MOST_LOADS = 12  # that are taken away in turn, with the whole problem solved again
_PROPORTIONAL: dict[Dimension | None, dict[Dimension | None, int]] = {
    STRESS: {MOMENT: 1, FORCE: 1, INERTIA: -1, VOLUME: -1},
    DEFLECTION: {INERTIA: -1},
    ROTATION: {INERTIA: -1},
}


@dataclass(frozen=True)
class Finding:
    slip: Slip
    where: Phrase | None = None


class Diagnosis:
    """Remembers one student's values as they come."""

    def __init__(self, network: Network, tolerance: float | None = None) -> None:
        self.network, self.derivation, self.tolerance = network, network.derivation, tolerance
        self.given = self.derivation.problem.assumptions
        self.own: dict[sp.Symbol, Exact] = {}
        self.names: dict[sp.Symbol, str] = {}
        self.placed: list[tuple[str, Place, Exact]] = []
        self.ratios: list[tuple[str, Dimension | None, Exact]] = []  # of each wrong value to the right one
        self.wrong: set[str] = set()

    def note(self, name: str, claim: Claim, correct: bool) -> None:
        item = claim.item
        self.wrong |= set() if correct else {name}
        right = item.measure(self.derivation)
        if (
            not correct
            and right
            and claim.value
            and S not in (claim.value / right).symbols
            and (item.place or item.dimension != FORCE)
        ):
            self.ratios.append((name, item.dimension, claim.value / right))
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
        network = self.network
        for route in network.for_item(item) if self.own else ():
            for own in (self.own, *self._implied(route)):
                replay = Replay(network, {symbol: value for symbol, value in own.items() if symbol != item.symbol})
                if (value := self._replayed(item, route, replay)) is not None:
                    used = replay.used if own is self.own else self.own.keys()
                    yield (
                        value,
                        [name for symbol, name in self.names.items() if symbol in used and symbol != item.symbol],
                    )
                if item.place and item.place.extreme and not item.place.wants_x:
                    for name, place, x in self.placed:
                        at_own_x = replace(
                            item.place,
                            extreme=0,
                            distance=(x - place.interval.start.at.x) / (place.interval.tangent.x or 1),
                        )
                        if (
                            place.wants_x
                            and (value := self._replayed(replace(item, place=at_own_x), route, replay)) is not None
                        ):
                            yield value, [name, *(self.names[symbol] for symbol in replay.used if symbol in self.names)]
        yield from self._in_proportion(item)
        if item.place and item.place.extreme and not item.place.wants_x and network.state:
            # A slip may move the extreme into the next interval.
            for interval in network.state.structure.beams if self.own else ():
                if len({*interval.ends, *item.place.interval.ends}) == 3:
                    moved = replace(item, place=replace(item.place, interval=interval))
                    for route in network.for_item(moved):
                        replay = Replay(network, self.own)
                        if (value := self._replayed(moved, route, replay)) is not None:
                            yield value, [name for symbol, name in self.names.items() if symbol in replay.used]
        if item.place is not None:
            yield from ((value * item.factor, [name]) for name, value in self._along_the_beam(item.place))

    def _in_proportion(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        """A stress goes with an internal force and against a section's property; a deflection against I."""
        powers = _PROPORTIONAL.get(item.dimension, {}) if self.network.state else {}
        factors = [(name, ratio ** powers[kind]) for name, kind, ratio in self.ratios if kind in powers]
        for chosen in (*combinations(factors, 1), *combinations(factors, 2)):
            yield math.prod((f for _, f in chosen), start=item.measure(self.derivation)), [name for name, _ in chosen]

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

    def _along_the_beam(self, place: Place) -> Iterator[tuple[str, Exact]]:
        """From the student's own function on this interval, or carried on from an ordinate at one of its ends."""
        interval = place.interval
        right = function_at(self.derivation, place.quantity, interval)
        for name, earlier, value in self.placed:
            if earlier.wants_x or earlier.extreme:
                continue
            error = value - read_off(
                function_at(self.derivation, earlier.quantity, earlier.interval), earlier, self.network
            )
            shared = [point for point in interval.ends if point in earlier.interval.ends]
            if earlier.interval is not interval:
                at = (
                    earlier.interval.distance_to(shared[0])
                    if shared and earlier.interval.tangent == interval.tangent
                    else None
                )
                if at is None or earlier.distance not in (None, at):
                    continue
                error = error.subs({S: at})
            start = (
                interval.distance_to(shared[0])
                if earlier.interval is not interval or earlier.distance is None
                else earlier.distance
            )
            spread = {
                (place.quantity, place.quantity): error,
                ("M", "Q"): derivative(error, S),
                ("Q", "M"): integral(error, S, start, exact(S)),
            }.get((earlier.quantity, place.quantity))
            if spread:
                yield name, read_off(right + spread, place, self.network)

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
        for source in (self._changed_terms(item), self._changed_loads(item)):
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
        place, answers = claim.item.place, self.derivation.answers
        if not bases[0].symbols:
            yield Slip("few_digits", None), None, exact(sp.Rational(f"{float(bases[0]):.2g}"))
        if "W.top" in answers and claim.item.symbol == answers["centroid.y"].label:
            yield Slip("from_the_top", None), None, answers["Ix"].value / answers["W.top"].value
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
                for slip in slips_in([changed] if changed else [route, *upstream], network):
                    yield (
                        slip,
                        changed.label if changed else None,
                        self._replayed(item, route, Replay(network, own, slip.change, changed)),
                    )

    def _changed_loads(self, item: Item) -> Iterator[tuple[Slip, None, Exact | None]]:
        """Where compatibility spreads a load over many equations, the slip is put into all of them at once."""
        structure = self.derivation.problem.subject
        spread = (self.derivation.answers.get("degree") and self.derivation.answers["degree"].value) or (
            item.dimension and item.dimension.kind
        )
        if isinstance(structure, Structure) and spread and len(structure.loads) <= _MOST_LOADS:
            for load in structure.loads:
                for kind in ("left_out", "turned_round"):
                    changed = self.network.with_load_changed(load, turned=kind == "turned_round")
                    try:
                        yield Slip(kind, load_named(load)), None, item.measure(changed)
                    except KeyError:
                        continue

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
            for slip in slips_in([route], self.network):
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
