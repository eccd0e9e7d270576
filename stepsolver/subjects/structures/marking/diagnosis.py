"""How an error carries on along a structure, into its stresses, and through its redundants."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

from stepsolver.algebra.calculus import derivative, integral
from stepsolver.algebra.exact import ONE, ZERO, Exact, exact, total
from stepsolver.algebra.linear import SingularError, independent
from stepsolver.marking.claims import Claim
from stepsolver.marking.diagnosis import Diagnosis, Trial
from stepsolver.marking.items import Item, Place
from stepsolver.marking.routes import NoReadingError, Replay, Route, read_off
from stepsolver.marking.slips import Finding, Products, Slip, Slips
from stepsolver.model.geometry import End, Point, S
from stepsolver.model.keys import Key
from stepsolver.model.units import DEFLECTION, FORCE, INERTIA, MOMENT, RIGIDITY, ROTATION, STRESS, VOLUME, Dimension
from stepsolver.steps.phrases import Phrase
from stepsolver.subjects.structures.loads import Couple, Force, LineLoad, Load
from stepsolver.subjects.structures.marking.elastic import ErrorLine, Errors, KnownError, bracket_slips
from stepsolver.subjects.structures.marking.helpers import resultants
from stepsolver.subjects.structures.marking.measures import function_at
from stepsolver.subjects.structures.marking.redundants import Coefficient, redundancy_of, solved
from stepsolver.subjects.structures.marking.routes import StructureNetwork
from stepsolver.subjects.structures.marking.slips import load_named

_MOST_LOADS = 12  # that are taken away in turn, with the whole problem solved again
_PROPORTIONAL: dict[Dimension | None, dict[Dimension | None, int]] = {
    STRESS: {MOMENT: 1, FORCE: 1, INERTIA: -1, VOLUME: -1},
    DEFLECTION: {INERTIA: -1, RIGIDITY: -1, STRESS: -1},
    ROTATION: {INERTIA: -1, RIGIDITY: -1, STRESS: -1},
}


class StructureDiagnosis(Diagnosis):
    network: StructureNetwork

    def __init__(self, slips: Slips, tolerance: float | None = None) -> None:
        super().__init__(slips, tolerance)
        self.ratios: list[tuple[str, Dimension | None, Exact]] = []  # of each wrong value to the right one
        self.structure, self.redundancy = self.network.state.structure, redundancy_of(self.derivation)
        self.coefficients: dict[Coefficient, tuple[str, Exact]] = {}  # the wrong ones, each with its ratio
        # Each force's share of the unit states, and its error.
        self.spread: list[tuple[str, Sequence[Exact], Exact]] = []

    def note(self, name: str, claim: Claim, correct: bool) -> None:
        super().note(name, claim, correct)
        item, right = claim.item, claim.item.measure(self.derivation)
        is_reaction = item.dimension == FORCE and not item.place
        if not correct and not is_reaction and right and claim.value and S not in (claim.value / right).symbols:
            if item.dimension != STRESS or item.role == "datum":
                self.ratios.append((name, item.dimension, claim.value / right))
            if isinstance(item.role, Coefficient):
                self.coefficients[item.role] = name, claim.value / right
        response = self.redundancy.response(item)
        if response and any(response) and not item.is_function and not (item.place and item.place.extreme):
            error = ZERO
            if not correct:
                error = (claim.value - right) * item.factor
            self.spread.append((name, response, error))

    def _from_earlier(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        yield from super()._from_earlier(item)
        yield from self._in_proportion(item)
        yield from self._through_redundants(item)
        yield from self._along_the_elastic_line(item)
        if item.place is not None:
            if item.place.is_extreme_value and self.own:
                yield from self._in_next_interval(item, item.place)
            for name, value in self._along_the_beam(item.place):
                yield item.from_handout(value), [name]

    def _settling(self) -> list[tuple[str, Sequence[Exact], Exact]]:
        """The first of the student's forces that fix the redundants."""
        needed = independent([dict(enumerate(response)) for _, response, _ in self.spread])
        return [each for each, counts in zip(self.spread, needed, strict=True) if counts]

    def _with_unit_states(self, item: Item, amounts: Sequence[Exact]) -> Exact | None:
        response, place = self.redundancy.response(item), item.place
        if response is None:
            return None
        error = total(amount * share for amount, share in zip(amounts, response, strict=True))
        if place and place.extreme:
            function = function_at(self.derivation, place.quantity, place.interval)
            return item.from_handout(read_off(function + error, place, self.network))
        return item.measure(self.derivation) + error / item.factor

    def _through_redundants(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        """A wrong redundant, or a wrong coefficient, adds some of the unit states to every force."""
        settling, count = self._settling(), len(self.redundancy.units)
        options = []
        with suppress(SingularError):
            if any(error for _, _, error in settling) and len(settling) == count:
                amounts = solved([response for _, response, _ in settling], [error for _, _, error in settling])
                options.append((amounts, [name for name, _, _ in settling]))
            for chosen in {which.redundants for which in self.coefficients}:
                own = {which: found for which, found in self.coefficients.items() if which.redundants == chosen}
                ratios = {(which.row, which.column): ratio for which, (_, ratio) in own.items()}
                options.append((self.redundancy.error_from(chosen, ratios), [name for name, _ in own.values()]))
        for amounts, names in options:
            if (value := self._with_unit_states(item, amounts)) is not None:
                yield value, names

    def _bent(self, item: Item, moments: Errors, known: Sequence[KnownError] = ()) -> Exact | None:
        """A slope or a deflection of a beam without hinges, with these errors in it."""
        place = item.place
        if place is None or place.quantity not in ("w", "theta") or not self.structure.level or self.structure.hinged:
            return None
        with suppress(SingularError, NoReadingError):
            line = ErrorLine(self.structure, self.derivation.problem.names.notation.up, moments, known)
            places = [place]
            if place.extreme:
                places = [replace(place, interval=beam) for beam in self.structure.beams]
            functions = {
                each: function_at(self.derivation, each.quantity, each.interval) + line.along(each) for each in places
            }
            if place.extreme:
                peaks = {
                    each: read_off(function, replace(each, wants_x=False), self.network)
                    for each, function in functions.items()
                }
                place = max(peaks, key=lambda each: each.extreme * peaks[each].at(self.given.sample))
            return item.from_handout(read_off(functions[place], place, self.network))
        return None

    def _moment_errors(self) -> Iterator[tuple[Errors, list[str]]]:
        """None; those of the student's own functions; and those that the student's reactions give."""
        yield {}, []
        errors, names, up = {}, [], self.derivation.problem.names.notation.up
        for name, place, value in self.placed:
            if name in self.wrong and place.distance is None and place.quantity in ("M", "theta", "w"):
                error = value - function_at(self.derivation, place.quantity, place.interval)
                for _ in range(("M", "theta", "w").index(place.quantity)):
                    error = derivative(error, S)
                if place.quantity != "M":
                    error *= self.structure.rigidity[place.interval].bending * up
                errors[place.interval] = error
                names.append(name)
        if errors:
            yield errors, names
        replay = Replay(self.network, self.own)
        cuts = {beam: Route((self.network.cut(End(beam, beam.start)).M,)) for beam in self.structure.beams}
        errors = {beam: replay.run(route) - function_at(self.derivation, "M", beam) for beam, route in cuts.items()}
        if any(errors.values()) and all(error.symbols <= {S, *self.given.symbols} for error in errors.values()):
            yield errors, self._names_of(replay.used)

    def _along_the_elastic_line(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        if not self.wrong or self._bent(item, {}) is None:
            return
        wrong: list[tuple[str, KnownError]] = []
        for name, place, value in self.placed:
            if name in self.wrong and _is_a_displacement_at_a_section(place):
                right = read_off(function_at(self.derivation, place.quantity, place.interval), place, self.network)
                wrong.append((name, (place, value - right)))
        sources = list(self._moment_errors())
        if wrong:
            sources += [(errors, []) for _, errors in bracket_slips(self.structure)]
        for errors, names in sources:
            if names and (bent := self._bent(item, errors)) is not None:
                yield bent, names
            for name, known in (*wrong[:1], *wrong[-1:]):
                if (bent := self._bent(item, errors, [known])) is not None:
                    yield bent, [*names, name]

    def _whole_value(self, claim: Claim, bases: list[Exact]) -> Iterator[tuple[Slip, Exact]]:
        item, place, right = claim.item, claim.item.place, bases[0]
        if place and _is_a_displacement_at_a_section(place) and not claim.value:
            word = {"theta": "slip.slope_word", "w": "slip.deflection_word"}[place.quantity]
            yield Slip("false_condition", Phrase(word)), ZERO
            return
        yield from super()._whole_value(claim, bases)
        yield from self._at_the_other_end(item)
        if isinstance(item.role, Coefficient) and item.role.column:
            yield Slip("triangle_as_rectangle", None), right * 3 / 2
        elif isinstance(item.role, Coefficient) and any(isinstance(load, LineLoad) for load in self.structure.loads):
            yield Slip("parabola_as_triangle", None), right * 4 / 3
        moments = self.redundancy.support_moments
        if (
            self.structure.level
            and len(self.structure.supports) > 2
            and len(moments) == len(self.redundancy.units)
            and not self._settling()
        ):
            halved = {(number, number): ONE / 2 for number in range(1, len(moments) + 1)}
            with suppress(SingularError):
                if (value := self._with_unit_states(item, self.redundancy.error_from(moments, halved))) is not None:
                    yield Slip("factor_two", None), value
        if self.structure.level and not self.redundancy.units and len(self.structure.beams) > 1:
            for slip, errors in bracket_slips(self.structure):
                if place and place.quantity == "M" and place.distance is None and claim.amount.steps:
                    yield slip, right + errors.get(place.interval, ZERO) / item.factor
                elif (value := self._bent(item, errors)) is not None:
                    yield slip, value

    def _at_the_other_end(self, item: Item) -> Iterator[tuple[Slip, Exact]]:
        """With two supports, the moment or the reaction of one may be given to the other."""
        supports, state = list(self.structure.support_at), self.network.state
        if len(supports) != 2:
            return
        vertical = {
            unknown.point: (unknown.symbol, value)
            for unknown, value in state.skeleton.values.items()
            if unknown.sense == "up" and not unknown.inner
        }
        for own, other in (supports, supports[::-1]):
            slip = Slip("other_end", Phrase("label.name", name=other))
            if self.redundancy.units and self._is_moment_at(item, own) and self.structure.beam_ends(other):
                here, there = (state.at(self.structure.beam_ends(point)[0], "M") for point in (own, other))
                if here and there:
                    yield slip, item.measure(self.derivation) * there / here
            if own in vertical and other in vertical and item.symbol == vertical[own][0]:
                if not self.redundancy.units:
                    slip = Slip("arm_from_other_support", Phrase("slip.every_load"))
                yield slip, item.from_handout(vertical[other][1])

    def _is_moment_at(self, item: Item, support: Point) -> bool:
        """Whether it is the fixing moment, or the bending moment, at a support that a beam meets."""
        ends = self.structure.beam_ends(support)
        if not ends or item.dimension != MOMENT:
            return False
        unknowns, interval = self.network.state.skeleton.values, ends[0].interval
        fixing = [each.symbol for each in unknowns if each.point is support and each.dimension == MOMENT]
        return item.symbol in fixing or item.place == Place("M", interval, interval.distance_to(support))

    def _changed_terms(self, item: Item, products: Products) -> Iterator[Trial]:
        """What compatibility decides has no slip in equilibrium until the redundants are given."""
        if self._is_for_statics(item):
            yield from super()._changed_terms(item, products)

    def _is_for_statics(self, item: Item) -> bool:
        response = self.redundancy.response(item)
        return not (response and any(response)) or len(self._settling()) == len(self.redundancy.units)

    def where_to_look(self, item: Item) -> Phrase | None:
        if self._is_for_statics(item):
            return super().where_to_look(item)
        return Phrase("marking.compatibility")

    def _last_resorts(self, claim: Claim) -> Iterator[Trial]:
        item, place = claim.item, claim.item.place
        if place and place.is_extreme_value:
            midspan = total(point.at.x for point in self.structure.support_at) / len(self.structure.supports)
            for beam in self.structure.beams:
                function = function_at(self.derivation, place.quantity, beam)
                middle = midspan - beam.start.at.x
                if not (self.structure.level and self.given.sign(middle) == self.given.sign(beam.length - middle) == 1):
                    middle = beam.length / 2
                for distance in (ZERO, beam.length, middle):
                    if value := function.subs({S: distance}):
                        yield Finding(Slip("not_the_greatest", None), rank=9), item.from_handout(value)

    def _in_next_interval(self, item: Item, place: Place) -> Iterator[tuple[Exact, list[str]]]:
        """A slip may move an extreme there."""
        for interval in self.network.state.structure.beams:
            if len({*interval.ends, *place.interval.ends}) == 3:
                moved = replace(item, place=replace(place, interval=interval))
                for route in self.network.for_item(moved):
                    replay = Replay(self.network, self.own)
                    if (value := self._replayed(moved, route, replay)) is not None:
                        names = self._names_of(replay.used)
                        if self.wrong.intersection(names):
                            yield value, names

    def _in_proportion(self, item: Item) -> Iterator[tuple[Exact, list[str]]]:
        """A stress goes with an internal force and against a section's property; a deflection against I."""
        powers = _PROPORTIONAL.get(item.dimension, {})
        factors = [(name, ratio ** powers[kind]) for name, kind, ratio in self.ratios if kind in powers]
        for chosen in (*combinations(factors, 1), *combinations(factors, 2)):
            value = math.prod((factor for _, factor in chosen), start=item.measure(self.derivation))
            yield value, [name for name, _ in chosen]

    def _along_the_beam(self, place: Place) -> Iterator[tuple[str, Exact]]:
        """From the student's own function on this interval, or carried on from an ordinate at one of its ends.

        An error keeps its size in the same quantity, and passes between the two by ΔQ = dΔM/ds and ΔM = ∫ ΔQ ds.
        """
        interval = place.interval
        right = function_at(self.derivation, place.quantity, interval)
        for name, earlier, value in self.placed:
            if earlier.wants_x or earlier.extreme:
                continue
            earlier_right = function_at(self.derivation, earlier.quantity, earlier.interval)
            error = value - read_off(earlier_right, earlier, self.network)
            shared = [point for point in interval.ends if point in earlier.interval.ends]
            if earlier.interval is not interval:
                if not shared or earlier.interval.tangent != interval.tangent:
                    continue
                joint = earlier.interval.distance_to(shared[0])
                if earlier.distance not in (None, joint):
                    continue
                error = error.subs({S: joint})
            if earlier.interval is interval and earlier.distance is not None:
                start = earlier.distance
            else:
                start = interval.distance_to(shared[0])
            spread = {
                (place.quantity, place.quantity): error,
                ("M", "Q"): derivative(error, S),
                ("Q", "M"): integral(error, S, start, exact(S)),
            }.get((earlier.quantity, place.quantity))
            if spread:
                yield name, read_off(right + spread, place, self.network)

    def _changed_problem(self, item: Item) -> Iterator[Trial]:
        """Where compatibility spreads a load over many equations, the slip is put into all of them at once."""
        loads = self.derivation.problem.model.loads
        indeterminate = self.derivation.answers[Key("degree")].value
        if (
            not (indeterminate or (item.dimension and item.dimension.kind) or item.role == "constant")
            or len(loads) > _MOST_LOADS
        ):
            return
        if item.dimension is None or (item.place and item.place.wants_x):
            return
        for load in loads:
            for kind, instead in _in_the_place_of(load):
                changed = self.network.with_load_replaced(load, kind, instead)
                with suppress(KeyError):  # the changed problem has no such answer
                    yield Finding(Slip(kind, load_named(load)), rank=8), item.measure(changed)


def _is_a_displacement_at_a_section(place: Place) -> bool:
    return place.quantity in ("w", "theta") and place.distance is not None and not place.extreme


def _in_the_place_of(load: Load) -> Iterator[tuple[str, list[Load]]]:
    yield "left_out", []
    if isinstance(load, Couple):
        yield "turned_round", [replace(load, turn=-load.turn)]
        return
    yield "turned_round", [replace(load, direction=load.direction.times(-1))]
    if isinstance(load, LineLoad):
        for size, centroid in list(resultants(load))[:1]:
            inner = (point for interval in load.intervals for point in interval.ends if point.at == centroid)
            for point in dict.fromkeys((load.start, load.end, *inner)):
                yield "as_point_load", [Force(point, size, load.direction)]
