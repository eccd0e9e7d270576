"""What a student's function claims on a structure, whichever point its coordinate runs from."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import sympy as sp

from stepsolver.algebra.calculus import derivative
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact
from stepsolver.algebra.linear import SingularError, solve_linear
from stepsolver.marking.claims import Claim, ClaimReader, Claims
from stepsolver.marking.items import Context
from stepsolver.marking.script.qualifiers import Stretch, origin_in
from stepsolver.model.geometry import Interval, S, X
from stepsolver.model.units import Dimension
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.marking.catalogue import StructureCatalogue
from stepsolver.subjects.structures.marking.places import Origin

Placed = tuple[Claim, Origin]


def _interval(claim: Claim) -> Interval:
    assert claim.item.place is not None
    return claim.item.place.interval


class StructureClaims(ClaimReader):
    catalogue: StructureCatalogue

    def _in_small_units(self, dimension: Dimension) -> bool:
        return dimension.kind in ("deflection", "stress") or dimension.length > 1

    def functions(self, claims: Sequence[Claim], context: Context) -> Iterator[Claims]:
        """A range binds a function to its intervals, and Macaulay's brackets to the beam. Else one will do."""
        groups: dict[Hashable, list[Placed]] = {}
        for claim in claims:
            item, varies = claim.item, bool(claim.amount.letter)
            if item.backwards:
                yield (claim.then(lambda value: value.subs({X: exact(S)})),)
            elif item.place and (varies or item.role != "if it varies"):
                if item.role == "bare" and not varies and not self._is_headed(context):
                    claim = replace(claim, item=replace(item, weak=True))
                for origin in self.catalogue.places.origins(item.place.interval):
                    alike = (
                        item.place.quantity,
                        item.factor,
                        tuple(each[1] for each in item.assumes),
                        claim.remark and claim.value,
                    )
                    groups.setdefault((*alike, origin.key), []).append((claim, origin))
        statement, seen = context.statement, set[Hashable]()
        stretch = statement.stretch
        if not (stretch or context.repeated):
            stretch = statement.heading.stretch
        for group in groups.values():
            for chosen in self._together(group, stretch, list(groups.values())):
                reading = self._fitted([self._in_s(claim, origin, context, bool(stretch)) for claim, origin in chosen])
                if (key := tuple((id(each.item.measure), each.value, each.plain) for each in reading)) not in seen:
                    seen.add(key)
                    yield reading

    def _is_headed(self, context: Context) -> bool:
        heading = context.statement.heading
        return bool(heading.stretch or self.catalogue.places.members_in(heading.words)) and not context.repeated

    def _together(
        self, group: Sequence[Placed], stretch: Stretch | None, groups: Sequence[Sequence[Placed]]
    ) -> Iterator[Sequence[Placed]]:
        """The intervals on which one function must hold at once."""
        amount = group[0][0].amount
        if stretch and amount.letter and stretch.letter and amount.letter.lower() != stretch.letter.lower():
            plain = (each for each in groups if all("x" in origin.letters for _, origin in each))
            meant = {_interval(claim) for each in plain for claim, _ in self._within(each, stretch)}
            yield from ([placed] for placed in group if _interval(placed[0]) in meant)
        elif stretch:
            yield from filter(None, [self._within(group, stretch)])
        elif amount.steps:
            if len(group) == max(map(len, groups)):
                yield group
        else:
            yield from ([placed] for placed in group)

    def _within(self, group: Sequence[Placed], stretch: Stretch) -> list[Placed]:
        """Those that the range overlaps. It must end at points of the structure, unless the origin is the plain one."""
        places, sample = self.catalogue.places, self.problem.assumptions.sample
        low, high = (places.length(text) if text else None for text in (stretch.low, stretch.high))
        bounds = [
            sorted(origin.variable.subs({S: end}).at(sample) for end in (ZERO, _interval(claim).length))
            for claim, origin in group
        ]
        stops = sorted({stop for each in bounds for stop in each})
        given = [float(each.at(sample)) for each in (low, high) if each is not None]
        if not given:
            return list(group[:1])
        near = 0.004 * (stops[-1] - stops[0])
        at_stops = [any(abs(value - stop) <= near for stop in stops) for value in given]
        if not all(at_stops) and not ("x" in group[0][1].letters or (at_stops[0] and not given[0])):
            return []
        if low is None:  # x < 4 is the stretch that ends there
            given.append(given[0] - 3 * near)
        elif high is None:
            given.append(given[0] + 3 * near)
        first, last = sorted(given)
        if first < stops[0] - near or last > stops[-1] + near:
            return []
        return [
            placed
            for placed, (start, end) in zip(group, bounds, strict=True)
            if min(last, end) - max(first, start) > near
        ]

    def _in_s(self, claim: Claim, origin: Origin, context: Context, ranged: bool) -> Claim:
        places, statement, amount = self.catalogue.places, context.statement, claim.amount
        middle = origin.variable.subs({S: _interval(claim).length / 2})
        begun = dict.fromkeys(amount.steps, ZERO)
        for step, inside in amount.steps.items():
            if inside.subs({X: middle}).at(places.given.sample) > 0:
                begun[step] = ONE
        stated = places.named_origin(statement.origin or origin_in(statement.heading.words))
        plain = (amount.letter.lower() or "x") in origin.letters or (ranged and origin.key in context.origins)
        if stated and amount.letter:
            plain = origin.point is stated
        remark, origin_key = claim.remark, None
        if amount.letter:
            origin_key = origin.key
            if not plain:
                remark = Phrase("marking.measured_from", point=origin.point)
        in_s = claim.then(lambda value: value.subs(begun).subs({X: origin.variable}))
        if claim.item.place and claim.item.place.quantity == "theta":  # dy/dx turns with x
            in_s = in_s.times(derivative(origin.variable, S))
        return replace(in_s, plain=claim.plain and plain, remark=remark, variable=origin.variable, origin=origin_key)

    def _fitted(self, claims: Sequence[Claim]) -> Claims:
        """Open constants get the values that make the function, and its slope, right where its coordinate is zero."""
        first = claims[0]
        constants = sorted((each for each in first.value.symbols if each.name.endswith("__own")), key=str)
        if not constants or first.variable is None:
            return tuple(claims)
        miss = first.value - first.item.measure(self.catalogue.derivation)
        zero = {S: Origin(None, first.variable, None).distance(ZERO)}
        conditions = [each.subs(zero) for each in (miss, derivative(miss, S))]
        conditions = [each for each in conditions if not each.symbols.isdisjoint(constants)][: len(constants)]
        values: dict[sp.Symbol, Exact] = {}
        with suppress(SingularError):
            values = solve_linear(conditions, constants)
        return tuple(replace(claim.then(lambda value: value.subs(values)), constants=values) for claim in claims)
