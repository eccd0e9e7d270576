"""Holds one claim against the right value, against the student's earlier values, and against every slip."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.calculus import coefficients
from stepsolver.algebra.exact import ZERO, Exact, exact, fraction, rounded
from stepsolver.algebra.linear import SingularError, linear_form
from stepsolver.marking.claims import Claim
from stepsolver.marking.comparing import Gauge, alike, rounding_error
from stepsolver.marking.items import Item, Place
from stepsolver.marking.routes import Network, NoReadingError, Replay, Route, read_off
from stepsolver.marking.slips import Finding, Products, Slip, Slips
from stepsolver.model.geometry import S
from stepsolver.steps.phrases import Phrase

_BEYOND_ROUNDING = 0.5  # a function that is further off needs no closer look
_VAGUE = ("sign", "unit", "few_digits", "arm_from_other_support")
_OTHER_ROUTE, _UPSTREAM = 1, 2  # what each adds to the rank of a slip
Trial = tuple[Finding, Exact | None]  # a slip, and the value that it gives
_MOST_UPSTREAM = 12  # earlier equations that a slip is looked for in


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
        """Keeps a marked value, since later ones may follow from it."""
        item = claim.item
        if item.symbol is not None:
            self.own[item.symbol] = item.to_handout(claim.value) / self.network.scales.get(item.symbol, 1)
            self.names[item.symbol] = name
        elif item.place is not None:
            self.placed.append((name, item.place, item.to_handout(claim.value)))

    def gauge(self, item: Item) -> Gauge:
        """Compares a number as it is, and a function along its interval."""
        interval = item.backwards
        if item.place and item.place.distance is None:
            interval = item.place.interval
        length = None
        if interval:
            length = interval.length
        if self.tolerance is None:
            return Gauge(self.given, length)
        return Gauge(self.given, length, self.tolerance)

    def _replayed(self, item: Item, route: Route, replay: Replay) -> Exact | None:
        try:
            value = replay.run(route)
            if item.symbol is not None:
                if route.unknowns:
                    value *= self.network.scales.get(item.symbol, 1)
            elif item.place:
                value = read_off(value, item.place, self.network)
            else:
                return None
        except (ArithmeticError, NoReadingError):
            return None  # with this slip the working gives no value
        if not value.symbols <= {S, *self.given.symbols}:
            return None  # a slip may keep an unknown from dropping out
        return item.from_handout(value)

    def _unwritten_inputs(self, route: Route) -> frozenset[sp.Symbol]:
        """The earlier results that the route needs and the student has not written down."""
        return route.inputs & (self.network.truth.keys() - self.own.keys())

    def _slack(self, claim: Claim, right: Exact) -> list[float]:
        """How far earlier results and coefficients, rounded to three digits, can move the value."""
        gauge = self.gauge(claim.item)
        slack = gauge.no_slack
        if self.tolerance is not None:
            return slack
        for route in self.network.for_item(claim.item)[:2]:
            slack = list(map(max, slack, self._moved_by_rounding(claim.item, route, gauge)))
        if claim.variable is not None:
            for shift in self._rounded_coefficients(claim.variable, right, gauge):
                slack = _widened(slack, shift)
        for doubt in claim.doubts:
            slack = _widened(slack, gauge.numbers(doubt))
        return [1.01 * margin for margin in slack]

    def _moved_by_rounding(self, item: Item, route: Route, gauge: Gauge) -> list[float]:
        """Σ|Δ|, where each Δ is the change in the value when one input of the route is rounded."""
        moved = gauge.no_slack
        unrounded = self._replayed(item, route, Replay(self.network, {}))
        if unrounded is None:
            return moved
        for symbol in self._unwritten_inputs(route):
            value = self.network.truth[symbol]
            if not value.symbols and rounding_error(float(value)) > 1e-9 * abs(float(value)):
                replay = Replay(self.network, {symbol: rounded(f"{float(value):.3g}")})
                if (changed := self._replayed(item, route, replay)) is not None:
                    moved = _widened(moved, gauge.numbers(changed - unrounded))
        return moved

    def _rounded_coefficients(self, variable: Exact, right: Exact, gauge: Gauge) -> Iterator[list[float]]:
        """Δcₙ·xⁿ for each term cₙ·xⁿ of the right function, written in the student's own variable x."""
        line = coefficients(variable, S)
        if line is None or self.derivation.problem.symbolic:
            return
        in_own_variable = right.subs({S: (exact(S) - line[0]) / line[1]})
        for degree, coefficient in enumerate(coefficients(in_own_variable, S) or ()):
            powers = gauge.numbers(variable**degree)
            error = rounding_error(coefficient.at(self.given.sample))
            yield [error * power for power in powers]

    def is_right(self, claim: Claim) -> bool:
        """Within the tolerance, or within what the rounding of earlier results explains."""
        right, gauge = claim.item.measure(self.derivation), self.gauge(claim.item)
        if gauge.passes(claim.value, right, gauge.no_slack):
            return True
        coarse = replace(gauge, tolerance=_BEYOND_ROUNDING)
        if gauge.length is not None and not coarse.passes(claim.value, right, gauge.no_slack):
            return False
        return gauge.passes(claim.value, right, self._slack(claim, right))

    def distance(self, claim: Claim) -> float:
        """From 0 for the right value to 1 for one with the wrong sign."""
        gauge, right = self.gauge(claim.item), claim.item.measure(self.derivation)
        miss, *sizes = (sum(map(abs, gauge.numbers(value))) for value in (claim.value - right, claim.value, right))
        return miss / (sum(sizes) or 1)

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
        if not self.own:
            return
        for route in self.network.for_item(item):
            for own in (self.own, *self._implied(route)):
                replay = Replay(self.network, {symbol: value for symbol, value in own.items() if symbol != item.symbol})
                if (value := self._replayed(item, route, replay)) is not None:
                    used = replay.used
                    if own is not self.own:
                        used = set(self.own)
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
        for symbol in self._unwritten_inputs(route):
            for other in self.network.for_symbol(symbol):
                if other.unknowns and other.inputs & self.own.keys() and not self._unwritten_inputs(other):
                    with suppress(SingularError):
                        yield self.own | {symbol: Replay(self.network, self.own).run(other)}

    def slips(self, claim: Claim, products: Products = ()) -> list[Finding]:
        """The slips that would give the claimed value: the likeliest ones, by the numbers in the student's line too."""
        item, gauge = claim.item, self.gauge(claim.item)
        right = item.measure(self.derivation)
        slack, numbers = self._slack(claim, right), {number for each in products for number in each}
        bases = [right, *(value for value, names in self._from_earlier(item) if self.wrong.intersection(names))]

        def fitting(trials: Iterable[Trial]) -> list[Finding]:
            found: dict[object, Finding] = {}
            for finding, value in trials:
                slip = finding.slip
                if value is None or value == right:
                    continue
                margins = slack
                if slip.kind == "unit":
                    margins = gauge.no_slack
                if not gauge.explains(claim.value, value, margins):
                    continue
                unseen = numbers and slip.shown_by and numbers.isdisjoint(slip.shown_by)
                if unseen or numbers & slip.belied_by:
                    finding = replace(finding, rank=finding.rank + _UPSTREAM)
                key = slip.kind, repr(slip.subject)
                found[key] = min(found.get(key, finding), finding, key=lambda each: each.rank)
            return _likeliest(list(found.values()))

        whole = fitting((Finding(slip), value) for slip, value in self._whole_value(claim, bases))
        if whole and (claim.worded or any(each.slip.kind not in _VAGUE for each in whole)):
            return [each for each in whole if each.slip.kind not in _VAGUE] or whole
        terms = fitting(self._changed_terms(item, products))
        if whole:  # a load that is turned round says more than a wrong sign does
            terms = [
                each
                for each in terms
                if each.slip.subject and each.slip.subject.key == "slip.load" and each.rank <= _UPSTREAM
            ]
            kinds = {each.slip.kind for each in terms}
            return [*terms, *(each for each in whole if each.slip.kind not in kinds and not (terms and products))]
        return terms or fitting(self._changed_problem(item)) or fitting(self._last_resorts(claim))

    def where_to_look(self, item: Item) -> Phrase | None:
        """The interval or the equation to go through again, if no slip is found."""
        if item.place:
            return Phrase("marking.on", interval=item.place.interval)
        return next((route.label for route in self.network.for_item(item)), None)

    def _last_resorts(self, claim: Claim) -> Iterator[Trial]:
        """Slips that are named only if no other is."""
        return iter(())

    def _whole_value(self, claim: Claim, bases: list[Exact]) -> Iterator[tuple[Slip, Exact]]:
        """Slips in the result itself. `bases` are the right value, then those that follow from earlier errors."""
        place, right = claim.item.place, bases[0]
        if not right.symbols:
            yield Slip("few_digits", None), exact(sp.Rational(f"{float(right):.2g}"))
        yield from self.known_slips.mistaken_for(claim.item)
        for base in bases:
            yield Slip("sign", None), -base
            for factor in self._unit_factors(base):
                yield Slip("unit", None), base * factor
            if place and place.distance is None and claim.variable is not None and S in base.symbols:
                line = coefficients(claim.variable, S) or []
                for origin in (ZERO, -line[0] / line[1]):
                    yield Slip("constant_lost", None), base - base.subs({S: origin})

    def is_off_by_a_unit(self, value: Exact, right: Exact) -> bool:
        """Whether the value has the size of the right one in some other unit."""
        return any(alike(self.given, value, right * factor) for factor in self._unit_factors(right))

    def _unit_factors(self, value: Exact) -> list[Exact]:
        """Powers of ten, and of twelve where feet and inches are in use."""
        factors = []
        if value:
            factors += [fraction(10) ** power for power in range(-12, 13) if power]
        if self.derivation.problem.units.customary:
            factors += [fraction(12) ** power for power in range(-4, 5) if power]
        return factors

    def _changed_terms(self, item: Item, products: Products) -> Iterator[Trial]:
        """Each slip put into the item's equation, into one that it rests on, or into all of them."""
        network = self.network
        own = {symbol: value for symbol, value in self.own.items() if symbol != item.symbol}
        for number, route in enumerate(network.for_item(item)):
            missing = route.inputs & network.truth.keys() - own.keys() - network.passed_on
            if route.unknowns and number > 0 and any(network.truth[symbol] for symbol in missing):
                continue  # an equation that needs a force which the student has not found yet
            unwritten = _rests_on(route, network, own)[:_MOST_UPSTREAM]
            upstream = [network.recorded[symbol] for symbol in unwritten if symbol != item.symbol]
            for changed in (route, *upstream):
                rank = 1
                if number > 0:
                    rank += _OTHER_ROUTE
                if changed is not route:
                    rank += _UPSTREAM
                for slip in self.known_slips.in_routes([changed], products):
                    value = self._replayed(item, route, Replay(network, own, slip.change, changed))
                    yield Finding(slip, changed.label, rank + slip.rarity), value
            if upstream:
                for slip in self.known_slips.in_routes([route, *upstream]):
                    value = self._replayed(item, route, Replay(network, own, slip.change))
                    yield Finding(slip, None, 1 + slip.rarity + _UPSTREAM), value

    def _changed_problem(self, item: Item) -> Iterator[Trial]:
        """Slips that are put into the problem itself, which is then solved again."""
        return iter(())

    def equation_slips(self, slopes: Mapping[sp.Symbol, Exact], rest: Exact) -> list[Finding]:
        """The slips that make one of the equilibrium equations a multiple of the student's."""
        gauge, found, first = Gauge(self.given), dict[object, Finding](), next(iter(slopes))
        for balance in self.network.balances:
            route = replace(balance, unknowns=tuple(self.network.truth))
            for slip in self.known_slips.in_routes([route]):
                residual = Replay(self.network, {}, slip.change).formula(route.formulas[0], route)
                slipped, constant = linear_form(residual, self.network.truth)
                if slipped.keys() != slopes.keys():
                    continue
                pairs = [(rest, constant), *((slopes[symbol], slipped[symbol]) for symbol in slopes)]
                ratios = ((own / slopes[first], other / slipped[first]) for own, other in pairs)
                if all(gauge.passes(own, other, gauge.no_slack) for own, other in ratios):
                    found.setdefault((slip.kind, repr(slip.subject)), Finding(slip, balance.label))
        return list(found.values())


def _likeliest(findings: list[Finding]) -> list[Finding]:
    best = min((each.rank for each in findings), default=0)
    return [each for each in findings if each.rank == best]


def _widened(margins: list[float], shifts: list[float]) -> list[float]:
    return [margin + abs(shift) for margin, shift in zip(margins, shifts, strict=True)]


def _rests_on(route: Route, network: Network, written: Container[sp.Symbol]) -> list[sp.Symbol]:
    """The handout's results behind a route, nearest first, as far back as those that the student wrote."""
    found = [symbol for symbol in route.inputs if symbol in network.recorded and symbol not in written]
    for symbol in found:  # the list grows as it is walked
        for earlier in network.recorded[symbol].inputs:
            if earlier in network.recorded and earlier not in written and earlier not in found:
                found.append(earlier)
    return found
